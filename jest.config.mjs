const jsc = { target: 'es2022', parser: { syntax: 'typescript' }, transform: { useDefineForClassFields: false } };

export default {
  roots: ['<rootDir>/spec', '<rootDir>/src'],
  testMatch: ['**/*.spec.ts'],
  // `tsc` checks the source and spec/types checks the declarations, so the tests are only transpiled.
  transform: { '\\.ts$': ['@swc/jest', { jsc }] },
  setupFiles: ['<rootDir>/spec/support/setup.ts'],
  testTimeout: 120_000,
  collectCoverageFrom: ['src/**/*.ts'],
  coverageProvider: 'v8',
  coverageReporters: ['text-summary', 'html'],
};
