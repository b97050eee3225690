import { basename } from 'node:path';
import { defineConfig } from 'rolldown';

const MODULE = 'src/support/runtime/module.ts';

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
const library = {
  input: { index: 'src/index.ts', generate: 'src/generate/index.ts', module: MODULE },
  platform: 'node',
  external: ['#module'],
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

// In a bundle that is an ES module, only an `import` reaches Node's own modules.
const forBundlers = { input: MODULE, platform: 'node', output: { file: 'dist/module.mjs', comments: false } };

export default defineConfig([library, forBundlers]);
