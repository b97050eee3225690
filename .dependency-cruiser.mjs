/** The folders of `src`, top to bottom. Each imports only from the rows below its own. */
const LAYERS = [
  ['compat', 'generate', 'tools'],
  ['parser'],
  ['unparse'],
  ['parse', 'help'],
  ['secrets'],
  ['record'],
  ['model'],
  ['values'],
  ['support'],
];

const pointsDown = LAYERS.flatMap((row, depth) =>
  row.map((folder) => ({
    name: `${folder}-imports-only-from-below`,
    severity: 'error',
    from: { path: `^src/${folder}/`, pathNot: '^src/model/parser-types.ts$' },
    to: { path: '^src/', pathNot: `^src/(${[folder, ...LAYERS.slice(depth + 1).flat()].join('|')})/` },
  })),
);

export default {
  forbidden: [
    ...pointsDown,
    {
      name: 'parser-types-has-only-types',
      severity: 'error',
      from: { path: '^src/model/parser-types.ts$' },
      to: { dependencyTypesNot: ['type-only'] },
    },
  ],
  options: { tsPreCompilationDeps: true, tsConfig: { fileName: 'tsconfig.json' }, doNotFollow: 'node_modules' },
};
