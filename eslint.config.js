import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

export default defineConfig(
  js.configs.recommended,
  ts.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    // A new connective or form of term must be flagged in every switch that it concerns.
    files: ['src/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'SwitchStatement[discriminant.property.name="kind"] > SwitchCase[test=null]' +
            ':not([consequent.0.expression.type="TSSatisfiesExpression"])' +
            ':not([consequent.0.body.0.expression.type="TSSatisfiesExpression"])',
          message: 'Begin the default with the kinds that it covers: `term.kind satisfies …`.',
        },
      ],
      // That statement is such an expression.
      '@typescript-eslint/no-unused-expressions': 'off',
    },
  },
  { files: ['scripts/**', 'test/**'], rules: { 'no-undef': 'off' } },
);
