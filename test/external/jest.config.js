// The tests that need coqc or pdflatex.
import base from '../../jest.config.js';

export default {
  ...base,
  rootDir: '../..',
  roots: ['<rootDir>/test/external'],
  testPathIgnorePatterns: [],
  testTimeout: 600_000,
};
