// `tsc` checks the source and spec/types checks the declarations, so the tests are only transpiled.
const transpileOnly = {
  tsconfig: { isolatedModules: true, module: 'commonjs', moduleResolution: 'bundler', esModuleInterop: true },
};

export default {
  roots: ['<rootDir>/spec', '<rootDir>/src'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.ts$': ['ts-jest', transpileOnly] },
  setupFiles: ['<rootDir>/spec/support/setup.ts'],
  // Reading a global is slow inside Jest's sandbox. These become local variables of each module instead.
  sandboxInjectedGlobals: ['Array', 'JSON', 'Map', 'Math', 'Number', 'Object', 'Reflect', 'Set', 'String', 'Symbol'],
  // Jest would keep a core free, which on two cores doubles the time.
  maxWorkers: '100%',
  testTimeout: 120_000,
  collectCoverage: Boolean(process.env.CI),
  collectCoverageFrom: ['src/**/*.ts'],
  coverageProvider: 'v8',
  coverageReporters: ['text-summary', 'html'],
};
