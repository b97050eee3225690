import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'rolldown';

// Each file adds about half a millisecond to a start, so what a common task loads is one file: a part, with all that it
// imports and no earlier part has. Being entries, they get plain exports, which are quicker than a shared file's getters.
const PARTS = {
  core: ['compat/classes', 'compat/reverse-argparse', 'secrets/index'],
  'load-ahead': ['parse/load-ahead'],
  deep: ['values/deep', 'record/ledger'],
  help: ['help/index'],
  unparse: ['unparse/index'],
};
const pathOf = (module) => resolve(dirname(fileURLToPath(import.meta.url)), 'src', `${module}.ts`);
const parts = Object.fromEntries(Object.entries(PARTS).map(([name, [first]]) => [name, pathOf(first)]));
const groups = Object.entries(PARTS).map(([name, modules], index, all) => ({
  name,
  test: (id) => modules.map(pathOf).includes(id),
  priority: all.length - index,
}));

/** Whatever the source loads with `require` becomes a file of its own: `help/index.ts` becomes `help.js`. */
const onDemand = {
  name: 'on-demand',
  async resolveId(source, importer, { kind }) {
    if (kind !== 'require-call' || !source.startsWith('.')) return null;
    const { id } = await this.resolve(source, importer);
    const fileName = `${basename(id.replace(/([/\\]index)?\.ts$/, ''))}.js`;
    if (!Object.values(parts).includes(id)) this.emitFile({ type: 'chunk', id, fileName });
    return { id: `./${fileName}`, external: true };
  },
};

// CommonJS, so that `require` and `import` share one set of classes, and a part can load during a synchronous parse.
const forNode = {
  input: { index: 'src/index.ts', generate: 'src/generate/index.ts', ...parts },
  preserveEntrySignatures: 'allow-extension',
  platform: 'node',
  plugins: [onDemand],
  output: {
    dir: 'dist',
    cleanDir: true,
    format: 'cjs',
    strict: true,
    esModule: false,
    generatedCode: { symbols: false },
    comments: false,
    chunkFileNames: 'shared-[name].js',
    codeSplitting: { groups },
  },
};

// ES modules with every part inside. Only an `import` reaches Node's own modules from a bundle that is an ES module,
// and Rollup would warn of a cycle for each part that is a file of its own.
const forBundlers = {
  input: { index: 'src/for-bundlers/index.ts', generate: 'src/for-bundlers/generate.ts' },
  external: ['module'],
  output: {
    dir: 'dist/for-bundlers',
    entryFileNames: '[name].mjs',
    chunkFileNames: 'shared-[name].mjs',
    comments: false,
  },
};

export default defineConfig([forNode, forBundlers]);
