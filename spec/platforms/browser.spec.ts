// A bundle in real Chromium, where there is no `process`, no `Buffer` and no file.
import { inspect as nodeInspect } from 'node:util';
import { type Browser, chromium } from 'playwright-core';
import * as lib from '../../src';
import * as generate from '../../src/generate';
import { inspect } from '../../src/support/runtime/inspect';
import { IS_LONG_RUN } from '../support/helpers';
import { BUNDLERS, projectWith } from './bundlers';
import { testWith, tool } from './tools';

const OFFLINE = ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking'];
const FLAGS = [...OFFLINE, '--disable-component-update', '--disable-sync'];
const MAIN = `import * as lib from 'effective-argparse';
  import * as generate from 'effective-argparse/generate';
  globalThis.loaded = [lib, generate];`;

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

const bundles = new Map<string, Promise<{ file: string; warnings: string[] }>>();

/** Runs `body`, which is text, in a page that has loaded the package. Gives its result and what the page logged. */
async function inPage(body: string, bundler = 'esbuild', before = '') {
  if (!bundles.has(bundler))
    bundles.set(bundler, BUNDLERS[bundler].bundle(projectWith({ 'main.mjs': MAIN }), 'browser'));
  const { file, warnings } = await bundles.get(bundler)!;
  expect(warnings).toEqual([]);
  const page = await (await (browser ??= chromium.launch({ executablePath: tool('chromium'), args: FLAGS }))).newPage();
  const logged: string[] = [];
  page.on('console', (message) => logged.push(`${message.type()}: ${message.text()}`));
  page.on('pageerror', (error) => logged.push(String(error)));
  await page.evaluate(before);
  await page.addScriptTag({ path: file, type: 'module' });
  await page
    .waitForFunction('globalThis.loaded', undefined, { timeout: 20_000 })
    .catch(() => expect(logged).toEqual([]));
  const result = await page.evaluate(`(async (lib, generate) => { ${body} })(...loaded)`);
  await page.close();
  return { result: result as any, logged };
}

/** All that needs no files. */
const TOUR = `
  const parser = new lib.ArgumentParser({
    prog: 'bot', envPrefix: 'BOT', suggestOnError: true, examples: [{ argv: ['say', 'a b'] }],
    description: '\\x1b[1mA bot\\x1b[0m', formatterClass: lib.ArgumentDefaultsHelpFormatter,
  });
  parser.addArgument('--version', { action: 'version', version: '1.0' });
  parser.addArgument('--print', { action: 'invocation' });
  parser.addArgument('--config', { action: 'config', default: 'no-such-file.json' });
  parser.addArgument('--size', { type: 'int', choices: [1, 2], default: 1, help: '大きさ' });
  parser.addArgument('--data', { type: 'json', default: { a: [1, 'x'] }, help: 'any value' });
  parser.addArgument('--when', { type: 'date' });
  parser.addArgument('--list', { type: (word) => word.split(','), default: ['a'] });
  parser.addArgument('--where', { type: (word) => '/' + word.replace(/^\\//, '') });
  parser.addArgument('--set', { action: 'map' });
  parser.addArgument('--key', { secret: true });
  const say = parser.addSubparsers({ dest: 'command' }).addParser('say', { help: 'speak' });
  say.addArgument('words', { nargs: '+' });
  const line = ['--when', '2024-03-14', '--list', 'c,b', '--where', '/x', '--set', 'a=1', '--key', 'k', 'say', 'a\\tb'];
  const { args } = parser.tryParse(line);
  const seen = [String(args), parser.sources(), parser.effectiveArgv(), parser.formatHelp()];
  args.list.sort();
  seen.push(...['posix', 'fish', 'powershell'].map((shell) => parser.effectiveInvocation({ shell, lenient: true })));
  for (const words of [['-h'], ['--version'], ['--print'], ['--size', '3'], ['--sise'], ['--data', '{'], ['sya']])
    seen.push(parser.tryParse(words));
  seen.push(generate.markdown(parser), generate.manPage(parser), generate.completionScript(parser, 'bash'));
  return JSON.stringify(seen, null, 1);`;

const onNode = () => new Function('lib', 'generate', TOUR)(lib, generate);

describe.each(IS_LONG_RUN ? ['esbuild', 'Rollup', 'webpack', 'Vite'] : ['esbuild'])('bundled by %s', (name) => {
  testWith('chromium', ...BUNDLERS[name].needs)('parsing, help, lines and generated files are as on Node', async () => {
    expect(await inPage(TOUR, name)).toEqual({ result: onNode(), logged: [] });
  });
});

testWith('chromium')('an imitation of `process` is not taken for the real one', async () => {
  const imitation = `globalThis.process = { browser: true, env: {}, argv: [], versions: {}, cwd: () => '/' }; 0`;
  expect(await inPage(TOUR, 'esbuild', imitation)).toEqual({ result: onNode(), logged: [] });
});

testWith('chromium')('what needs files says so, and names the argument', async () => {
  const { result } = await inPage(`
    const parser = new lib.ArgumentParser({ prog: 'p', fromfilePrefixChars: '@' });
    parser.addArgument('--path', { type: 'path' });
    parser.addArgument('--in', { type: new lib.FileType('r', { encoding: 'utf8' }) });
    parser.addArgument('--out', { type: new lib.FileType('w') });
    parser.addArgument('--config', { action: 'config' });
    const words = ['--path=a', '--in=a', '--in=-', '--out=a', '--config=a', '@a'];
    return words.map((word) => parser.tryParse([word]).stderr?.split('error: ')[1]);`);
  const names = ['--path', '--in', '--in', '--out', "config file 'a'", "'a'"];
  expect(result).toEqual(names.map((name) => expect.stringMatching(`${name}.*needs files.*browser`)));
});

testWith('chromium')('`parseArgs` prints to the console, and throws in place of an exit', async () => {
  const { result, logged } = await inPage(`
    const parser = new lib.ArgumentParser();
    parser.printUsage();
    const empty = String(parser.parseArgs());
    try { parser.parseArgs(['x']); } catch (error) { return [empty, error.message]; }`);
  expect(result).toEqual(['Namespace()', expect.stringMatching(/status 2.*tryParse/)]);
  expect(logged).toEqual([
    'log: usage: program [-h]',
    'error: usage: program [-h]',
    'error: program: error: unrecognized arguments: x',
  ]);
});

test('values are spelt in a browser as Node spells them', () => {
  class Point {
    x = 1;
  }
  const cycle: any = { a: { b: {} } };
  cycle.a.b.c = { cycle };
  const values = [
    ...['a', "it's", 'a"b\n', '', 1, -0, NaN, 2n, null, undefined, true, Symbol('s'), /a/g, Math.max, () => 1],
    ...[[], {}, [1, [2, [3, [4]]]], { a: 1, 'b-c': [] }, new Point(), new Date(0), new Date(NaN), cycle],
    ...[new Set([1]), new Map([['a', { b: 1 }]]), Array(102).fill(0), [new lib.Namespace({ a: 1 })]],
  ];
  const options = { breakLength: Infinity, compact: true };
  expect(values.map((value) => inspect(value))).toEqual(values.map((value) => nodeInspect(value, options)));
});
