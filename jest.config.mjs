export default {
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  // `tsc` checks the source and spec/types checks the declarations, so the tests are only transpiled.
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false }] },
  setupFiles: ['<rootDir>/spec/support/setup.ts'],
  testTimeout: 120_000,
};
