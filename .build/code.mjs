// Bundles the source as CommonJS, which `require` and `import` share, and which can load a part synchronously.
import { join, relative } from 'node:path';
import { build, transform } from 'esbuild';
import { ENTRY_POINTS, INDEX, pathInSource, ROOT, SRC, TSCONFIG } from './project.mjs';

const COMMON = {
  absWorkingDir: ROOT,
  // Files that a plugin resolves would otherwise be compiled without it.
  tsconfigRaw: TSCONFIG,
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  outdir: 'dist',
  write: false,
  metafile: true,
};
const IMPORT = /^import (?:\{([^}]*)\} from )?("[^"]+");$/gm;
const EXPORT = /^export \{([^}]*)\};$/m;
/** Where the parts find what they need from index.js, out of sight of its users. */
const INTERNALS = "Symbol.for('argparse')";

/** `src/help/index.ts` becomes `help.js`, and `src/values/json.ts` becomes `json.js`. */
const fileNameOf = (path) => `${path.replace(/(?:[/\\]index)?\.ts$/, '').replace(/.*[/\\]/, '')}.js`;

/** The names in an import or export list: each is the same on both sides unless it has an `as`. */
const namesIn = (list) =>
  list
    .split(',')
    .map((one) => one.trim().split(' as '))
    .map((pair) => [pair[0], pair.at(-1)]);

/** Finds the parts, which are whatever the source loads with `require`, and the files that start-up needs. */
async function survey() {
  const { metafile } = await build({ ...COMMON, entryPoints: ENTRY_POINTS });
  const importsOf = (path, kind) =>
    metafile.inputs[relative(ROOT, path).replaceAll('\\', '/')].imports
      .filter((one) => one.kind === kind && !one.external)
      .map((one) => join(ROOT, one.path));
  const sources = Object.keys(metafile.inputs).map((path) => join(ROOT, path));
  const core = new Set([INDEX]);
  for (const path of core) for (const next of importsOf(path, 'import-statement')) core.add(next);
  const parts = new Set([...ENTRY_POINTS.slice(1), ...sources.flatMap((path) => importsOf(path, 'require-call'))]);
  return { core, parts };
}

/** Bundles one file as an ES module, leaving out the sources that `homeOf` assigns to another file. */
async function bundle(input, homeOf) {
  const plugin = {
    name: 'parts',
    setup(builder) {
      builder.onResolve({ filter: /^\./ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData) return undefined;
        const resolved = await builder.resolve(path, { kind, resolveDir, pluginData: true });
        const home = homeOf(resolved.path);
        return home ? { path: `./${home}`, external: true } : { path: resolved.path };
      });
    },
  };
  return (await build({ ...COMMON, ...input, plugins: [plugin] })).outputFiles[0].text;
}

/**
 * Rewrites a bundle with plain bindings. esbuild's own CommonJS goes through a getter for every name, which costs at
 * start-up and on every call. What comes from index.js is taken by its place in `shared`, to which new names are added.
 */
function toCommonJs(code, shared, exporting = (names) => `module.exports = ${objectOf(names)};`) {
  // Each source file has imported its own copy of a name, as `name`, `name2` and so on. One serves for all.
  const localsByPath = new Map();
  const twins = new Map();
  const body = code
    .replace(/^var __require = [^]*?^\}\);\n/m, '')
    .replaceAll('__require(', 'require(')
    .replace(IMPORT, (_, list, path) => {
      const locals = localsByPath.get(path) ?? localsByPath.set(path, new Map()).get(path);
      for (const [name, local] of list ? namesIn(list) : []) {
        if (locals.has(name)) twins.set(local, locals.get(name));
        else locals.set(name, local);
      }
      return '';
    })
    .replace(/[\w$]+/g, (word) => twins.get(word) ?? word)
    .replace(EXPORT, (_, list) => exporting(namesIn(list)));
  const placeOf = (name) => (shared.includes(name) ? shared.indexOf(name) : shared.push(name) - 1);
  const imports = [...localsByPath].map(([path, locals]) => {
    const isCore = path === '"./index.js"';
    const pattern = objectOf([...locals].map(([name, local]) => [local, isCore ? placeOf(name) : name]));
    return `const ${pattern} = require(${path})${isCore ? `[${INTERNALS}]` : ''};\n`;
  });
  return `'use strict';\n${imports.join('')}${body}`.replace(/(?<=^ *|for \()const /gm, 'let ');
}

const objectOf = (names) => `{ ${names.map(([local, name]) => `${name}: ${local}`).join(', ')} }`;

/** Returns the text of each file, by name. `internalProperties` get short names, the same in every file. */
export async function bundleCode(internalProperties) {
  const { core, parts } = await survey();
  const homeOfPart = (path) => (parts.has(path) ? fileNameOf(path) : undefined);
  const shared = [];
  const files = new Map();
  for (const part of parts) {
    const code = await bundle({ entryPoints: [part] }, (path) => (core.has(path) ? 'index.js' : homeOfPart(path)));
    files.set(fileNameOf(part), toCommonJs(code, shared));
  }

  const publicNames = namesIn(EXPORT.exec(await bundle({ entryPoints: [INDEX] }, homeOfPart))[1]).map(
    ([, name]) => name,
  );
  const internals = [...core].filter((path) => path !== INDEX && !pathInSource(path).startsWith('compat/'));
  const contents = [
    ...internals.map((path) => `export * from './${pathInSource(path)}';`),
    `export { ${publicNames.map((name) => `${name} as $${name}`).join(', ')} } from './index';`,
  ].join('\n');
  const code = await bundle({ stdin: { contents, resolveDir: SRC, loader: 'ts' } }, homeOfPart);
  const exporting = (names) => {
    const localOf = new Map(names.map(([local, name]) => [name, local]));
    const visible = objectOf(publicNames.map((name) => [localOf.get(`$${name}`), name]));
    const hidden = `{ value: [${shared.map((name) => localOf.get(name)).join(', ')}] }`;
    return `module.exports = Object.defineProperty(${visible}, ${INTERNALS}, ${hidden});`;
  };
  files.set('index.js', toCommonJs(code, shared, exporting));

  const mangleProps = new RegExp(`^(?:${internalProperties.join('|')})$`);
  let mangleCache = {};
  for (const [name, text] of [...files].reverse()) {
    const options = { minify: true, format: 'cjs', target: 'node20', lineLimit: 500, mangleProps, mangleCache };
    const minified = await transform(text, options);
    mangleCache = minified.mangleCache;
    // Lines are kept short, since Node prints the line of an uncaught error. But Rollup indents a string that is broken.
    files.set(name, minified.code.replace(/(?<!\\)((?:\\\\)*)\\\n/g, '$1'));
  }
  // To import a CommonJS file, Node scans all of it for the names of its exports. This one is quick to scan.
  const facade = `const library = require('./index.js');\nmodule.exports = library;\n0 && (module.exports = { ${publicNames.join(', ')} });\n`;
  return files.set('import.js', facade).set('import.d.ts', "export * from './index';\n");
}
