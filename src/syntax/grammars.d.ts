declare module '*.ne' {
  /** `build` holds the helpers that the grammar's postprocessors call. See scripts/compile-grammar.js. */
  export default function rules(build: object): import('nearley').CompiledRules;
}
