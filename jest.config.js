export default {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts', '**/*.test.tsx'],
  // These need Coq or TeX, and have their own script.
  testPathIgnorePatterns: ['<rootDir>/test/external/'],
  testTimeout: 120_000,
  maxWorkers: '100%',
  // Each test file leaves its modules behind, and the product's memory limit counts the whole process.
  workerIdleMemoryLimit: '400MB',
  extensionsToTreatAsEsm: ['.ts', '.tsx', '.ne'],
  moduleFileExtensions: ['ts', 'tsx', 'js', 'json', 'ne'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.tsx?$': [
      '@swc/jest',
      { jsc: { target: 'es2022', transform: { react: { runtime: 'automatic' }, useDefineForClassFields: false } } },
    ],
    '\\.ne$': '<rootDir>/scripts/grammar-transform.js',
  },
};
