// Builds dist/: one file that every program loads, one for each part that is loaded on demand, and the declarations.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform } from 'esbuild';
import ts from 'typescript';

const root = dirname(fileURLToPath(import.meta.url));
const src = join(root, 'src');
const dist = join(root, 'dist');
const INDEX = join(src, 'index.ts');
const ENTRY_POINTS = [INDEX, join(src, 'generate/index.ts')].filter((path) => ts.sys.fileExists(path));
const COMMON = {
  absWorkingDir: root,
  // Files that a plugin resolves would otherwise be compiled without it.
  tsconfigRaw: readFileSync(join(root, 'tsconfig.json'), 'utf8'),
  bundle: true,
  platform: 'node',
  target: 'node20',
  write: false,
  metafile: true,
};

/** `src/help/index.ts` becomes `help.js`, and `src/values/json.ts` becomes `json.js`. */
const fileNameOf = (path) => `${path.replace(/(?:[/\\]index)?\.ts$/, '').replace(/.*[/\\]/, '')}.js`;

/** Finds the parts, which are whatever the source loads with `require`, and the files that start-up needs. */
async function survey() {
  const { metafile } = await build({ ...COMMON, entryPoints: ENTRY_POINTS, outdir: dist });
  const importsOf = (path, kind) =>
    metafile.inputs[relative(root, path).replaceAll('\\', '/')].imports
      .filter((one) => one.kind === kind && !one.external)
      .map((one) => join(root, one.path));
  const sources = Object.keys(metafile.inputs).map((path) => join(root, path));
  const core = new Set([INDEX]);
  for (const path of core) for (const next of importsOf(path, 'import-statement')) core.add(next);
  return {
    core,
    parts: new Set([...ENTRY_POINTS.slice(1), ...sources.flatMap((path) => importsOf(path, 'require-call'))]),
  };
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
  const { outputFiles, metafile } = await build({
    ...COMMON,
    ...input,
    format: 'esm',
    outdir: dist,
    plugins: [plugin],
  });
  return { code: outputFiles[0].text, exports: Object.values(metafile.outputs)[0].exports };
}

const IMPORT = /^import (?:\{([^}]*)\} from )?("[^"]+");$/gm;

/**
 * Rewrites a bundle as CommonJS with plain bindings. esbuild's own CommonJS goes through a getter for every name,
 * which costs at start-up and on every call.
 */
async function emit(fileName, code, keep = () => true) {
  const commonJs = code
    .replace(/^var __require = [^]*?^\}\);\n/m, '')
    .replaceAll('__require(', 'require(')
    .replace(IMPORT, (_, names = '', path) => `const {${names.replaceAll(' as ', ': ')}} = require(${path});`)
    .replace(/^export \{([^}]*)\};$/m, (_, list) => {
      const names = list.split(',').map((one) => one.trim().split(' as '));
      const kept = names.filter((name) => keep(name.at(-1)));
      return `module.exports = { ${kept.map((name) => `${name.at(-1)}: ${name[0]}`).join(', ')} };`;
    });
  const minified = await transform(`'use strict';\n${commonJs}`, {
    minify: true,
    format: 'cjs',
    target: 'node20',
    lineLimit: 200,
  });
  writeFileSync(join(dist, fileName), minified.code);
}

async function buildCode() {
  const { core, parts } = await survey();
  const homeOfPart = (path) => (parts.has(path) ? fileNameOf(path) : undefined);
  const shared = new Set();
  for (const part of parts) {
    const { code } = await bundle({ entryPoints: [part] }, (path) => (core.has(path) ? 'core.js' : homeOfPart(path)));
    for (const [, names = '', path] of code.matchAll(IMPORT)) {
      if (path === '"./core.js"') for (const name of names.split(',')) shared.add(name.trim().split(' ')[0]);
    }
    await emit(fileNameOf(part), code);
  }

  // The parts get their own names from core.js, and index.js picks the public ones out of it.
  const { exports } = await bundle({ entryPoints: [INDEX] }, homeOfPart);
  const internals = [...core].filter((path) => path !== INDEX && !path.includes(join(src, 'compat')));
  const contents = [
    ...internals.map((path) => `export * from './${relative(src, path).replaceAll('\\', '/')}';`),
    `export { ${exports.map((name) => `${name} as $${name}`).join(', ')} } from './index';`,
  ].join('\n');
  const { code } = await bundle({ stdin: { contents, resolveDir: src, loader: 'ts' } }, homeOfPart);
  await emit('core.js', code, (name) => name.startsWith('$') || shared.has(name));
  const facade = exports.map((name) => `exports.${name} = core.$${name};\n`).join('');
  writeFileSync(join(dist, 'index.js'), `'use strict';\nconst core = require('./core.js');\n${facade}`);
}

/** Emits the declarations, and keeps those that the entry points lead to. */
function buildDeclarations() {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const outDir = join(dist, 'types');
  const overrides = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: src,
    outDir,
  };
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root, overrides);
  const texts = new Map();
  const { diagnostics } = ts
    .createProgram(ENTRY_POINTS, options)
    .emit(undefined, (path, text) => texts.set(join(path), text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));

  const needed = new Set(ENTRY_POINTS.map((path) => join(outDir, relative(src, path)).replace(/\.ts$/, '.d.ts')));
  for (const path of needed) {
    const text = texts.get(path);
    for (const { fileName } of ts.preProcessFile(text).importedFiles.filter((one) => one.fileName.startsWith('.'))) {
      const base = join(dirname(path), fileName);
      needed.add(texts.has(`${base}.d.ts`) ? `${base}.d.ts` : join(base, 'index.d.ts'));
    }
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(
      path,
      text.replace(/^(?: {4})+/gm, (indent) => '\t'.repeat(indent.length / 4)),
    );
  }
}

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
await buildCode();
buildDeclarations();
