const BUILT_PACKAGE = {
  '^(\\.\\./)+src$': '<rootDir>/dist/index.js',
  '^(\\.\\./)+src/generate$': '<rootDir>/dist/generate.js',
};

export default {
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  // The tests run what users get. With SOURCE=1 they run src/, for readable stack traces.
  moduleNameMapper: process.env.SOURCE ? {} : BUILT_PACKAGE,
  // `tsc` checks the source and spec/types checks the declarations, so the tests are only transpiled.
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  setupFiles: ['<rootDir>/spec/support/setup.ts'],
  testTimeout: 120_000,
};
