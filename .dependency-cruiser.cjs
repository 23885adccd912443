const core = ['logic', 'calculi', 'kernel', 'syntax'];
const front = [...core, 'machines', 'tactics', 'views', 'session'];

/** The folders of src/ that each one may import. docs/architecture.md gives the reasons. */
const mayImport = {
  logic: [],
  calculi: ['logic'],
  kernel: ['logic', 'calculi'],
  syntax: ['logic', 'calculi'],
  machines: ['logic', 'calculi', 'syntax'],
  search: ['logic', 'calculi', 'syntax'],
  tactics: [...core, 'search'],
  views: core,
  session: [...core, 'machines', 'search', 'tactics', 'views'],
  library: front,
  lsp: front,
  ui: [...front, 'search'],
  cli: [...front, 'search', 'lsp', 'ui'],
};

module.exports = {
  forbidden: [
    ...Object.entries(mayImport).map(([folder, allowed]) => ({
      name: `${folder}-imports`,
      severity: 'error',
      from: { path: `^src/${folder}/` },
      to: { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})/` },
    })),
    {
      name: 'kernel-takes-only-term-types',
      severity: 'error',
      from: { path: '^src/kernel/' },
      to: { path: '^src/calculi/', pathNot: '^src/calculi/term\\.ts$' },
    },
    {
      name: 'only-ui-imports-react',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/ui/' },
      to: { path: 'node_modules/(react|ink)/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
