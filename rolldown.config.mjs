import { basename } from 'node:path';
import { defineConfig } from 'rolldown';

/** Whatever the source loads with `require` becomes a file of its own: `help/index.ts` becomes `help.js`. */
const onDemand = {
  name: 'on-demand',
  async resolveId(source, importer, { kind }) {
    if (kind !== 'require-call' || !source.startsWith('.')) return null;
    const { id } = await this.resolve(source, importer);
    const fileName = `${basename(id.replace(/([/\\]index)?\.ts$/, ''))}.js`;
    this.emitFile({ type: 'chunk', id, fileName });
    return { id: `./${fileName}`, external: true };
  },
};

// CommonJS, so that `require` and `import` share one set of classes, and a part can load during a synchronous parse.
const forNode = {
  // As an entry, the core gets plain exports. A shared file gets a getter for each, which adds a tenth to the start.
  input: { index: 'src/index.ts', generate: 'src/generate/index.ts', core: 'src/compat/classes.ts' },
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
    // One file for all that every program loads, since each further file adds to the start.
    codeSplitting: { groups: [{ name: 'core', test: /compat[/\\](classes|reverse-argparse)/ }] },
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
