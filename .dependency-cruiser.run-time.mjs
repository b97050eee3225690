// A second pass, over only what is imported at run time. dependency-cruiser looks at one cycle for each import, so
// with the imports of types in view, a harmless cycle through one of them can hide a real one.
export default {
  forbidden: [{ name: 'no-cycle-at-run-time', severity: 'error', from: {}, to: { circular: true } }],
  options: { tsPreCompilationDeps: false, tsConfig: { fileName: 'tsconfig.json' }, doNotFollow: 'node_modules' },
};
