import { existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { FileType } from '../../src';
import { host } from '../../src/support/host';
import { parserWith, runs, scratch } from '../support/helpers';
import { errorOf, programWith, run, valuesOf } from '../support/outcomes';

/** The values of a parse, once it is sure that the effective line gives them too. */
function repeated(parser: any, argv: string[], variables = {}) {
  const values = valuesOf(parser, argv, variables);
  expect(valuesOf(parser, parser.effectiveArgv())).toEqual(values);
  return values;
}
const pathOf = (word: string) => repeated(parserWith([['--p', { type: 'path' }]]), [`--p=${word}`]).p;

afterEach(() => jest.restoreAllMocks());

describe('a leading ~', () => {
  const home = scratch({
    in: 'text',
    'tool.json': '{"out": "~/from-file"}',
    args: '@~/more',
    more: '--out\n~/from-args',
  });
  beforeEach(() => jest.spyOn(host, 'home').mockReturnValue(home));
  const tool = (out: object = {}, config: object = {}) =>
    parserWith(
      [
        ['--out', { type: 'path', ...out }],
        ['--config', { action: 'config', ...config }],
      ],
      { envPrefix: 'APP', fromfilePrefixChars: '@' },
    );

  test.each<[string, any, string[], object, string]>([
    ['an attached value', tool(), ['--out=~/out'], {}, 'out'],
    ['a word of its own', tool(), ['--out', '~'], {}, ''],
    ['a variable', tool(), [], { APP_OUT: '~/out' }, 'out'],
    ['a default', tool({ default: '~/out' }), [], {}, 'out'],
    ['a const', tool({ nargs: '?', const: '~/out' }), ['--out'], {}, 'out'],
    ['a typed config file', tool(), ['--config=~/tool.json'], {}, 'from-file'],
    ["a variable's config file", tool(), [], { APP_CONFIG: '~/tool.json' }, 'from-file'],
    ['a default config file', tool({}, { default: '~/tool.json' }), [], {}, 'from-file'],
    ['an @file, and one that it names', tool(), ['@~/args'], {}, 'from-args'],
  ])('is the home folder in %s', (_, parser, argv, variables, name) => {
    expect(repeated(parser, argv, variables).out).toBe(join(home, name));
  });

  test('is the home folder for FileType and `load`', async () => {
    const load = jest.fn();
    const parser = tool({ type: new FileType('w') }, { load });
    parser.parseArgs(['--out=~/new', '--config=~/in']).out.destroy();
    expect(existsSync(join(home, 'new'))).toBe(true);
    expect(parser.effectiveArgv()).toEqual(['--out', join(home, 'new')]);
    expect(load.mock.calls).toEqual([['text', join(home, 'in')]]);
  });

  test.each(['./~', './~/x', '~$draft.docx', '~ann/x', 'a/~/b', '~\\x'])('is not in %s', (word) => {
    expect(pathOf(word)).toBe(resolve(word));
  });

  test('is left alone in other text', () => {
    expect(repeated(tool({ type: 'str' }), ['--out=~/out']).out).toBe('~/out');
  });

  test('is a usage error where there is no home folder, though a default file is merely missing', () => {
    jest.spyOn(host, 'home').mockReturnValue(undefined);
    for (const word of ['--out=~/x', '--config=~/x', '@~/x']) {
      expect(errorOf(tool(), [word])).toContain("'~' stands for the home folder, which is not known");
    }
    expect(valuesOf(tool({}, { default: '~/tool.json' }))).toEqual({ out: undefined });
  });

  test('follows HOME in a real process', () => {
    const program = programWith(`parser.addArgument('--out', { type: 'path' }); console.log(parser.parseArgs().out);`);
    expect(run([process.execPath, program, '--out=~/x'], { HOME: home }).stdout).toBe(`${home}/x\n`);
  });
});

test('`-` stays as it is, and `./-` is a file', () => {
  expect([pathOf('-'), pathOf('./-')]).toEqual(['-', resolve('-')]);
});

describe('`..`', () => {
  const folder = scratch({ 'real/inner/deep/f': '1', 'real/inner/f': '2', 'real/f': '3', f: '4' });
  symlinkSync(join(folder, 'real/inner'), join(folder, 'link'));
  symlinkSync('../..', join(folder, 'real/inner/up'));

  test('leads to the file that the system opens', () => {
    let opened = 0;
    const names = fc.array(fc.constantFrom('..', '..', '.', '', 'link', 'link', 'real', 'deep', 'up'), {
      maxLength: 5,
    });
    const property = fc.property(names, (steps) => {
      const word = [folder, ...steps, 'f'].join('/');
      if (!existsSync(word)) return;
      opened++;
      expect(readFileSync(pathOf(word), 'utf8')).toBe(readFileSync(word, 'utf8'));
    });
    fc.assert(property, { ...runs(500), examples: [[['link', '..']], [['link', 'up', 'link', '..']]] });
    expect(opened).toBeGreaterThan(20);
  });

  test('follows no other link, and needs no file', () => {
    expect(pathOf(`${folder}/link/deep/../f`)).toBe(`${folder}/link/f`);
    expect(pathOf(`${folder}/missing/../g`)).toBe(`${folder}/g`);
  });
});

describe("relativePaths: 'file'", () => {
  const tool = (relativePaths?: string) =>
    parserWith([
      ['--config', { action: 'config', relativePaths }],
      ['--all', { type: 'path', nargs: '+' }],
      ['--mount', { type: 'path', action: 'map' }],
      ['--log', { type: 'path', default: 'log' }],
      ['--name'],
    ]);
  const folder = scratch({
    'conf/tool.json': JSON.stringify({ all: ['a', '../b', '/c', '-', '~/d', './~'], mount: { x: 'e' }, name: 'f' }),
    'conf/files.json': '{"go": {"in": "data", "out": "made"}}',
    'conf/data': 'text',
  });
  const argv = ['--config', join(folder, 'conf/tool.json')];

  test('makes the paths in a file relative to it, and nothing else', () => {
    expect(repeated(tool('file'), argv)).toEqual({
      all: [`${folder}/conf/a`, `${folder}/b`, '/c', '-', `${host.home()}/d`, `${folder}/conf/~`],
      mount: { x: `${folder}/conf/e` },
      log: resolve('log'),
      name: 'f',
    });
  });

  test.each([undefined, 'cwd'])('is not what %s does', (setting) => {
    expect(valuesOf(tool(setting), argv).all[0]).toBe(resolve('a'));
  });

  test("holds for FileType, in a subcommand's section, and for a file that is named from elsewhere", () => {
    const program = programWith(`parser.addArgument('--config', { action: 'config', relativePaths: 'file' });
      const go = parser.addSubparsers().addParser('go');
      go.addArgument('--in', { type: new lib.FileType('r') });
      go.addArgument('--out', { type: new lib.FileType('w') });
      const args = parser.parseArgs();
      args.in.pipe(args.out);
      console.log(parser.effectiveInvocation());`);
    const { stdout } = run([process.execPath, program, '--config', 'conf/files.json', 'go'], {}, { cwd: folder });
    expect(stdout).toBe(`p go --in ${folder}/conf/data --out ${folder}/conf/made\n`);
    expect(readFileSync(join(folder, 'conf/made'), 'utf8')).toBe('text');
  });
});

describe('a name that is not UTF-8', () => {
  const program = programWith(
    `parser.addArgument('--path', { type: 'path' });
    parser.addArgument('--read', { type: new lib.FileType('r') });
    parser.addArgument('--write', { type: new lib.FileType('w') });
    parser.addArgument('--config', { action: 'config' });
    parser.parseArgs();`,
    { fromfilePrefixChars: '@' },
  );
  const linuxTest = process.platform === 'linux' ? test : test.skip; // Other systems have no such names.

  linuxTest.each(['--path=', '--read=', '--write=', '--config=', '@'])('is named as the cause for %s', (start) => {
    const cwd = scratch();
    writeFileSync(Buffer.from(`${cwd}/caf\xe9`, 'latin1'), '');
    const { status, stderr } = run(
      ['sh', '-c', 'exec "$0" "$1" "$2$(ls)"', process.execPath, program, start],
      {},
      { cwd },
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('the name is not valid UTF-8')]);
    expect(existsSync(join(cwd, 'caf\ufffd'))).toBe(false);
  });

  test('is not one that really has U+FFFD', () => {
    const folder = join(scratch({ 'caf\ufffd/old': '' }), 'caf\ufffd');
    expect([pathOf(folder), pathOf(`${folder}/new`)]).toEqual([folder, `${folder}/new`]);
  });
});

describe('a path that ends in a slash', () => {
  const folder = scratch({ report: 'text', 'data/a': '' });
  symlinkSync(join(folder, 'data'), join(folder, 'link'));
  symlinkSync(join(folder, 'report'), join(folder, 'alias'));

  test.each(['report/', 'report//', 'report/.', 'alias/'])('is a usage error for a file: %s', (name) => {
    expect(errorOf(parserWith([['p', { type: 'path' }]]), [`${folder}/${name}`])).toBe(
      `argument p: invalid path value: '${folder}/${name}' (not a folder)`,
    );
  });

  test.each([
    ['link/', 'data'],
    ['link/.', 'data'],
    ['link', 'link'],
    ['data/', 'data'],
    ['new/', 'new'],
  ])('is the folder: %s gives %s', (name, expected) => {
    expect(pathOf(`${folder}/${name}`)).toBe(join(folder, expected));
  });
});

test('in a working directory that was deleted, a relative path is a usage error, and an absolute one has its line', () => {
  const program = programWith(`
    require('node:fs').rmdirSync(process.argv[2]);
    parser.argument('--p', { type: 'path' }).argument('--f', { type: new lib.FileType('w') });
    parser.argument('--name', { type: (word) => word.trim() });
    for (const argv of [['--p', 'a'], ['--p', '../a'], ['--f', 'a']]) console.log(parser.tryParse(argv).stderr.split('error: ')[1].trim());
    parser.parseArgs(['--p', '/a']);
    console.log(parser.effectiveInvocation({ lenient: true, changes: { name: 'b' } }));`);
  const cwd = scratch();
  const gone = 'is relative to the working directory, which no longer exists';
  expect(run([process.execPath, program, cwd], {}, { cwd })).toEqual({
    status: 0,
    stdout: `argument --p: 'a' ${gone}\nargument --p: '../a' ${gone}\nargument --f: 'a' ${gone}\np --p /a --name b\n`,
    stderr: '',
  });
});
