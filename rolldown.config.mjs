import { basename, dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'rolldown';

// Each file adds about half a millisecond to a start, so what a common task loads is one file. A part has the modules that
// are listed, and all that they import and no earlier part has.
const PARTS = {
  core: ['compat/classes', 'compat/reverse-argparse', 'secrets/index'],
  commands: [
    ...['parser/subcommands', 'model/add-command', 'model/loading', 'model/references', 'model/globals'],
    ...['parse/subcommand', 'parse/load-ahead', 'parse/dispatch'],
  ],
  deep: ['values/deep', 'record/ledger'],
  help: ['help/index', 'support/text/template'],
  messages: ['parse/messages/index', 'parse/command-messages'],
  unparse: ['unparse/index', 'support/shells/index'],
  assumed: ['unparse/assumed'],
};
const pathOf = (module) => resolve(dirname(fileURLToPath(import.meta.url)), 'src', `${module}.ts`);
const partOf = (id) => Object.keys(PARTS).find((name) => PARTS[name].map(pathOf).includes(id));
const entryOf = (part) => `part:${part}`;
const groups = Object.keys(PARTS).map((name, index, all) => ({
  name,
  test: (id) => id === entryOf(name) || partOf(id) === name,
  priority: all.length - index,
}));

/** Whatever else the source loads with `require` becomes a file of its own: `parse/replay/index.ts` is `replay.js`. */
const onDemand = {
  name: 'on-demand',
  async resolveId(source, importer, { kind }) {
    if (source.startsWith('part:')) return source;
    if (kind !== 'require-call' || !source.startsWith('.')) return null;
    const { id } = await this.resolve(source, importer);
    const fileName = `${partOf(id) ?? basename(id.replace(/([/\\]index)?\.ts$/, ''))}.js`;
    if (!partOf(id)) this.emitFile({ type: 'chunk', id, fileName });
    return { id: `./${fileName}`, external: true };
  },
  // As an entry, a part gets plain exports. A shared file gets a getter for each, which adds a tenth to the start.
  load: (id) =>
    PARTS[id.replace(/^part:/, '')]?.map((module) => `export * from ${JSON.stringify(pathOf(module))};`).join(''),
};
const parts = Object.fromEntries(Object.keys(PARTS).map((name) => [name, entryOf(name)]));

// CommonJS, so that `require` and `import` share one set of classes, and a part can load during a synchronous parse.
const forNode = {
  input: { index: 'src/index.ts', generate: 'src/generate/index.ts', tools: 'src/tools/index.ts', ...parts },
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
  input: {
    index: 'src/for-bundlers/index.ts',
    generate: 'src/for-bundlers/generate.ts',
    tools: 'src/for-bundlers/tools.ts',
  },
  external: ['module'],
  output: {
    dir: 'dist/for-bundlers',
    entryFileNames: '[name].mjs',
    chunkFileNames: 'shared-[name].mjs',
    comments: false,
  },
};

export default defineConfig([forNode, forBundlers]);
