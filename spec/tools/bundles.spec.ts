// `argvFor` works in a page, and `tools` is only in the bundles that import it.
import { readFileSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { BUNDLERS, projectWith } from '../platforms/bundlers';
import { testWith, tool } from '../platforms/tools';
import { run } from '../support/outcomes';

const FORM = `import { ArgumentParser, FileType } from 'effective-argparse';
  const parser = new ArgumentParser({ prog: 'p', envPrefix: 'P', style: 'node' })
    .argument('--config', { action: 'config', default: 'p.json' })
    .command('build', {}, (build) => build
      .argument('--dry-run', { action: 'store_true' })
      .argument('--out', { role: 'output' })
      .argument('--log', { type: new FileType('w') })
      .argument('--port', { type: (word) => parseInt(word, 10), choices: [80] })
      .argument('--key', { secret: true })
      .argument('files', { nargs: '+', role: 'input' }));
  const attempt = (values) => {
    try { return parser.argvFor(values, { command: ['build'] }).join(' '); } catch (error) { return error.message; }
  };
  globalThis.seen = [{ 'dry-run': true, out: '/o', log: 'l', port: 80, key: 'k', files: ['-a'] }, { files: ['a'], port: '81' }, {}].map(attempt);`;

async function bundled(source: string, target: 'esm' | 'browser'): Promise<string> {
  const { file, warnings } = await BUNDLERS.esbuild.bundle(projectWith({ 'main.mjs': source }), target);
  expect(warnings).toEqual([]);
  return file;
}

testWith('chromium')('a form in a browser gets its words, also for paths', async () => {
  const path = await bundled(FORM, 'browser');
  const args = ['--disable-gpu', '--disable-background-networking', '--disable-component-update'];
  const browser = await chromium.launch({ executablePath: tool('chromium'), args });
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ path, type: 'module' });
    expect(await (await page.waitForFunction('globalThis.seen')).jsonValue()).toEqual([
      'build --dry-run --out /o --log l --port 80 --key k -- -a',
      "argument --port: invalid choice: '81' (choose from '80') (key 'port')",
      "the following keys are required: 'files'",
    ]);
  } finally {
    await browser.close();
  }
});

test('`tools` is in a bundle only if that imports it', async () => {
  const withTools = `${FORM} import { tools } from 'effective-argparse/tools'; console.log(tools(parser, ['build'])[0].name);`;
  const [without, file] = [await bundled(FORM, 'esm'), await bundled(withTools, 'esm')];
  expect([without, file].map((one) => readFileSync(one, 'utf8').includes('inputSchema'))).toEqual([false, true]);
  expect(run([process.execPath, file])).toEqual({ status: 0, stdout: 'build\n', stderr: '' });
});
