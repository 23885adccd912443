const core = ['base', 'logic', 'calculi', 'kernel', 'syntax'];
const engine = [
  ...core,
  'proofs',
  'theory',
  'inference',
  'machines',
  'eval',
  'search',
  'tactics',
  'compute',
  'views',
  'systems',
  'export',
  'course',
];
const front = [...engine, 'session'];

/** The folders of src/ that each one may import. docs/architecture.md gives the reasons. */
const mayImport = {
  base: [],
  logic: ['base'],
  calculi: ['base', 'logic'],
  kernel: ['base', 'logic', 'calculi'],
  syntax: ['base', 'logic', 'calculi'],
  proofs: core,
  theory: [...core, 'proofs'],
  eval: ['base', 'logic', 'calculi', 'syntax'],
  inference: ['base', 'logic', 'calculi', 'syntax'],
  machines: ['base', 'logic', 'calculi', 'syntax', 'inference'],
  search: [...core, 'proofs'],
  tactics: [...core, 'proofs', 'theory', 'search'],
  compute: [...core, 'proofs', 'theory', 'eval', 'tactics'],
  views: [...core, 'proofs'],
  systems: [...core, 'proofs', 'theory', 'tactics', 'views'],
  export: [...core, 'proofs', 'theory', 'views', 'systems'],
  course: [...core, 'proofs', 'theory', 'search', 'tactics', 'systems'],
  session: engine,
  library: front,
  lsp: front,
  workbench: front,
  ui: [...front, 'workbench'],
  cli: [...front, 'lsp', 'ui'],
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
      to: { circular: true },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
