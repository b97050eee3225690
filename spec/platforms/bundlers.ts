// Each bundler as its manual sets it up, with nothing added for this package.
import { build } from 'esbuild';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';
import { tool } from './tools';

/** A bundle for Node in one of two formats, or one for a page. */
type Target = 'esm' | 'cjs' | 'browser';

interface Bundler {
  needs: string[];
  /** Bundles `main.mjs`, into a folder from which the package cannot be found. */
  bundle(folder: string, target: Target): Promise<{ file: string; warnings: string[] }>;
}

/** A folder with these files and a copy of the built package. */
export function projectWith(files: Record<string, string>): string {
  const folder = scratch({ 'package.json': '{}', ...files });
  for (const name of ['package.json', 'dist']) {
    const filter = (path: string) => path !== join(ROOT, 'dist/types');
    cpSync(join(ROOT, name), join(folder, 'node_modules/effective-argparse', name), { recursive: true, filter });
  }
  return folder;
}

const nameFor = (target: Target) => (target === 'cjs' ? 'bundle.cjs' : 'bundle.mjs');

/** What a bundler that is told to be quiet prints all the same. */
function printedBy(script: string, argv: string[], cwd: string): string[] {
  const { status, stdout, stderr } = run([tool('node-newest'), script, ...argv], {}, { cwd });
  return [stdout, stderr, status === 0 ? '' : `status ${status}`].filter(Boolean);
}

export const BUNDLERS: Record<string, Bundler> = {
  esbuild: {
    needs: [],
    async bundle(folder, target) {
      const file = join(scratch(), nameFor(target));
      const { warnings } = await build({
        entryPoints: [join(folder, 'main.mjs')],
        bundle: true,
        minify: true,
        platform: target === 'browser' ? 'browser' : 'node',
        format: target === 'cjs' ? 'cjs' : 'esm',
        outfile: file,
      });
      return { file, warnings: warnings.map(({ text }) => text) };
    },
  },

  Rollup: {
    needs: [],
    async bundle(folder, target) {
      const file = join(scratch(), nameFor(target));
      const warnings: string[] = [];
      const { nodeResolve } = require('@rollup/plugin-node-resolve');
      const bundle = await rollup({
        input: join(folder, 'main.mjs'),
        plugins: [nodeResolve({ browser: target === 'browser' }), require('@rollup/plugin-commonjs')()],
        onwarn: ({ message }) => void warnings.push(message),
      });
      await bundle.write({ file, format: target === 'cjs' ? 'cjs' : 'es' });
      return { file, warnings };
    },
  },

  webpack: {
    needs: ['node-newest'],
    async bundle(folder, target) {
      const file = join(scratch(), nameFor(target));
      const isModule = target === 'esm';
      const config = {
        mode: 'production',
        entry: './main.mjs',
        target: target === 'browser' ? 'web' : 'node20',
        output: { path: join(file, '..'), filename: nameFor(target), module: isModule },
        // Its advice on a page's size is no fault. The manual gives the size.
        performance: { hints: false },
        experiments: { outputModule: isModule },
      };
      const script = `require(${JSON.stringify(require.resolve('webpack'))})(${JSON.stringify(config)},
        (error, stats) => process.stdout.write(String(error ?? stats.toString('errors-warnings'))))`;
      return {
        file,
        warnings: printedBy('-e', [script], folder).filter((text) => !/compiled successfully/.test(text)),
      };
    },
  },

  Vite: {
    needs: ['node-newest', 'vite'],
    async bundle(folder, target) {
      const outDir = scratch();
      const output = { format: target === 'cjs' ? 'cjs' : 'es', entryFileNames: nameFor(target) };
      const config = {
        ssr: { noExternal: true },
        build: { ssr: target !== 'browser', outDir, emptyOutDir: true, rollupOptions: { input: 'main.mjs', output } },
      };
      const path = join(scratch({ 'vite.config.mjs': `export default ${JSON.stringify(config)}` }), 'vite.config.mjs');
      const warnings = printedBy(tool('vite'), ['build', '--config', path, '--logLevel', 'warn'], folder);
      return { file: join(outDir, nameFor(target)), warnings };
    },
  },

  ncc: {
    needs: ['node-newest', 'ncc'],
    async bundle(folder, target) {
      // ncc keeps the format of its input.
      const [input, output] = target === 'cjs' ? ['main.js', 'index.js'] : ['main.mjs', 'index.mjs'];
      cpSync(join(folder, 'main.mjs'), join(folder, 'main.js'));
      const outDir = scratch();
      const warnings = printedBy(tool('ncc'), ['build', input, '--quiet', '--no-cache', '--out', outDir], folder);
      return { file: join(outDir, output), warnings };
    },
  },
};
