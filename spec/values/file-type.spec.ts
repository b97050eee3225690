import { existsSync, linkSync, readdirSync, readFileSync, statSync, symlinkSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { finished } from 'node:stream/promises';
import { inspect } from 'node:util';
import { Action, FileType } from '../../src';
import { parserWith, scratch } from '../support/helpers';
import { errorOf, fileWith, programWith, run } from '../support/outcomes';

const open = (path: string, ...settings: any[]) =>
  parserWith([['file', { type: new FileType(...settings) }]]).parseArgs([path]).file;

const contentsOf = (folder: string) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

describe('modes', () => {
  test.each([undefined, 'r', 'rb', 'rt', 'r+', 'rb+', 'r+b', 'rs'])('%s reads', async (mode) => {
    expect(await text(open(fileWith('old'), mode))).toBe('old');
  });

  test.each([
    ...['w', 'wb', 'wt', 'w+', 'w+b'].map((mode) => [mode, 'new']),
    ...['a', 'ab', 'a+', 'as'].map((mode) => [mode, 'older new']),
  ])('%s leaves %j in a file that exists', async (mode, expected) => {
    const path = fileWith('older ');
    await finished(open(path, mode).end('new'));
    expect(readFileSync(path, 'utf8')).toBe(expected);
  });

  test.each(['x', 'xb', 'x+', 'wx', 'ax'])('%s creates a file, and refuses one that exists', async (mode) => {
    const path = join(scratch(), 'file');
    await finished(open(path, mode).end('new'));
    expect(() => open(path, mode)).toThrow('file already exists');
    expect(readFileSync(path, 'utf8')).toBe('new');
  });

  test('an encoding gives strings, and none gives bytes', async () => {
    const path = fileWith(Uint8Array.of(0x63, 0xe9));
    expect(await open(path, { mode: 'r', encoding: 'latin-1' }).toArray()).toEqual(['cé']);
    expect(await open(path).toArray()).toEqual([Buffer.of(0x63, 0xe9)]);
  });

  test('a numeric mode gives the permissions of a new file', () => {
    const path = join(scratch(), 'file');
    open(path, 'w', { mode: 0o600 }).destroy();
    expect(statSync(path).mode & 0o777).toBe(0o600);
  });

  test.each([
    [['rw'], "invalid mode 'rw'"],
    [[''], "invalid mode ''"],
    [['r', { encoding: 'klingon' }], "unknown encoding 'klingon'"],
    [['r', { encodng: 'utf8' }], "unknown option 'encodng'"],
  ])('%j is the author’s mistake', (settings: any[], message) => {
    expect(() => new FileType(...settings)).toThrow(`FileType: ${message}`);
  });
});

describe('a parse that does not succeed leaves every file as it was', () => {
  function setUp() {
    const folder = scratch({ kept: 'precious' });
    const parser = parserWith([
      ['--out', { type: new FileType('w'), action: 'append' }],
      ['--in', { type: new FileType('r') }],
      ['--only-new', { type: new FileType('x') }],
      ['--wrapped', { type: (path: string) => new FileType('w').call(path) }],
      ['--log', { type: new FileType('a'), default: join(folder, 'log') }],
      ['--n', { type: 'int' }],
      ['--version', { action: 'version', version: '1' }],
      [
        '--crash',
        {
          type: () => {
            throw new Error('crash');
          },
        },
      ],
    ]);
    parser.addSubparsers().addParser('sub').addArgument('needed');
    const inFolder = (line: string) =>
      `--out ./kept --out ./new ${line}`
        .trim()
        .split(' ')
        .map((word) => word.replace(/^\./, folder));
    return { folder, parser, inFolder };
  }

  test.each([
    ['--n x', 2],
    ['--unknown', 2],
    ['--help', 0],
    ['--version', 0],
    ['sub', 2],
    ['sub --help', 0],
    ['sub a b', 2],
    ['--wrapped ./kept --n x', 2],
    ['--in ./missing', 2],
    ['--out ./missing/file', 2],
    ['--out ./kept/file', 2],
    ['--out ./folder/', 2],
    ['--out .', 2],
    ['--only-new ./new', 2],
  ])('%s', (line, status) => {
    const { folder, parser, inFolder } = setUp();
    expect(parser.tryParse(inFolder(line))).toMatchObject({ ok: false, status });
    expect(contentsOf(folder)).toEqual({ kept: 'precious' });
  });

  test('a later file that fails only when it is created', () => {
    const { folder, parser, inFolder } = setUp();
    const link = join(scratch(), 'link');
    symlinkSync(join(folder, 'missing/file'), link);
    expect(errorOf(parser, [...inFolder('--wrapped'), link])).toContain(`argument --wrapped: can't open '${link}'`);
    expect(contentsOf(folder)).toEqual({ kept: 'precious' });
  });

  test('an exception of the program’s own', () => {
    const { folder, parser, inFolder } = setUp();
    expect(() => parser.parseArgs(inFolder('--crash x'))).toThrow('crash');
    expect(contentsOf(folder)).toEqual({ kept: 'precious' });
  });

  test('an overridden `error` that returns', () => {
    const { folder, parser, inFolder } = setUp();
    Object.assign(parser, { exitOnError: true, error: () => undefined }).parseArgs(inFolder('--n x'));
    expect(contentsOf(folder)).toEqual({ kept: 'precious' });
  });

  test('while one that succeeds has created and emptied them when it returns', () => {
    const { folder, parser, inFolder } = setUp();
    const { out, log } = parser.parseArgs(inFolder(''));
    expect(contentsOf(folder)).toEqual({ kept: '', new: '', log: '' });
    for (const stream of [...out, log]) stream.destroy();
  });

  test('in a real process, which exits in the middle of the parse', () => {
    const kept = fileWith('precious');
    const program = programWith(`parser.addArgument('--o', { type: new lib.FileType('w') });
      parser.addArgument('--n', { type: 'int' });
      parser.parseArgs();`);
    expect(run([process.execPath, program, '--o', kept, '--n', 'x']).status).toBe(2);
    expect(readFileSync(kept, 'utf8')).toBe('precious');
  });
});

test.each([
  ['r', 'missing', 'no such file or directory'],
  ['r', '.', 'is a directory'],
  ['w', 'missing/file', 'no such file or directory'],
  ['w', '.', 'directory'],
])('in mode %s, the error for %j names the argument, the file and the cause', (mode, name, cause) => {
  const path = join(scratch(), name);
  const message = errorOf(parserWith([['--f', { type: new FileType(mode) }]]), ['--f', path]);
  expect(message).toContain(`argument --f: can't open '${path}': `);
  expect(message).toContain(cause);
});

test('`-` is standard input or output, and a device can be written to', () => {
  const program = programWith(`parser.addArgument('from', { type: new lib.FileType('r') });
    parser.addArgument('to', { type: new lib.FileType('w') });
    const { from, to } = parser.parseArgs();
    from.pipe(to);`);
  const cwd = scratch();
  const copy = (to: string) => run([process.execPath, program, '-', to], {}, { input: 'text', cwd });
  expect(copy('-')).toEqual({ status: 0, stdout: 'text', stderr: '' });
  expect(copy('/dev/null')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(readdirSync(cwd)).toEqual([]);
});

test('a backslash is an ordinary character at the end of a name', () => {
  const folder = scratch();
  open(join(folder, 'back\\'), 'w').destroy();
  expect(readdirSync(folder)).toEqual(['back\\']);
});

describe('what an action writes to the descriptor', () => {
  class Header extends Action {
    call(_parser, namespace, stream) {
      writeSync(stream.fd, 'head,');
      namespace[this.dest] = stream;
    }
  }
  const withHeader = (mode: string) =>
    parserWith([
      ['--out', { type: new FileType(mode), action: Header }],
      ['--other', { type: new FileType('w') }],
    ]);

  test.each([
    ['w', 'kept', 'head,body'],
    ['w', 'new', 'head,body'],
    ['a', 'kept', 'a long old text,head,body'],
    ['x', 'new', 'head,body'],
  ])('is kept in mode %s, in the file %j', async (mode, name, expected) => {
    const path = join(scratch({ kept: 'a long old text,' }), name);
    await finished(withHeader(mode).parseArgs(['--out', path]).out.end('body'));
    expect(readFileSync(path, 'utf8')).toBe(expected);
  });

  test('is kept if the parse ends early, which leaves the other files alone', () => {
    const folder = scratch({ kept: 'precious' });
    withHeader('w').tryParse(['--other', join(folder, 'kept'), '--out', join(folder, 'new'), '--help']);
    expect(contentsOf(folder)).toEqual({ kept: 'precious', new: 'head,' });
  });

  test('but an action that only prints or copies the stream empties nothing', () => {
    class Looking extends Action {
      call(_parser, _namespace, stream) {
        expect([inspect(stream, { depth: 1 }), { ...stream }.path]).toEqual([expect.any(String), path]);
      }
    }
    const path = fileWith('precious');
    errorOf(parserWith([['--out', { type: new FileType('w'), action: Looking }]]), ['--out', path, '--unknown']);
    expect(readFileSync(path, 'utf8')).toBe('precious');
  });
});

test('outside a parse, `call` creates the file at once', () => {
  const path = join(scratch(), 'file');
  new FileType('w').call(path).destroy();
  expect(existsSync(path)).toBe(true);
});

test('the line names the file that was opened, also through a link and `..`', async () => {
  const folder = scratch({ 'real/inner/x': '', 'real/file': 'meant', file: 'other' });
  symlinkSync(join(folder, 'real/inner'), join(folder, 'link'));
  const parser = parserWith([['file', { type: new FileType() }]]);
  expect(await text(parser.parseArgs([`${folder}/link/../file`]).file)).toBe('meant');
  expect(parser.effectiveArgv()).toEqual([join(folder, 'real/file')]);
});

describe('an output that is the input', () => {
  const copy = (mode = 'w') =>
    parserWith([
      ['--in', { type: new FileType('r') }],
      ['--out', { type: new FileType(mode) }],
    ]);

  test.each(['a', 'link', 'hard'])('is a usage error in either order, and stays whole: %s', (name) => {
    const folder = scratch({ a: 'work' });
    const [input, output] = [join(folder, 'a'), join(folder, name)];
    symlinkSync(input, join(folder, 'link'));
    linkSync(input, join(folder, 'hard'));
    const problem = `the output '${output}' is the same file as the input '${input}'`;
    expect(errorOf(copy(), ['--in', input, '--out', output])).toBe(`argument --out: ${problem}`);
    expect(errorOf(copy(), ['--out', output, '--in', input])).toBe(`argument --out: ${problem}`);
    expect(readFileSync(input, 'utf8')).toBe('work');
  });

  test('is one also on standard input', () => {
    const path = fileWith('work');
    const program = programWith(`parser.argument('in', { type: new lib.FileType('r') })
      .argument('out', { type: new lib.FileType('w') }).parseArgs();`);
    const { status } = run(['sh', '-c', '"$0" "$1" - "$2" < "$2"', process.execPath, program, path]);
    expect([status, readFileSync(path, 'utf8')]).toEqual([2, 'work']);
  });

  test('is allowed where nothing is lost: to append, for a device, and in another parse', () => {
    const path = fileWith('work');
    expect(copy('a').tryParse(['--in', path, '--out', path]).ok).toBe(true);
    expect(copy().tryParse(['--in', '/dev/null', '--out', '/dev/null']).ok).toBe(true);
    expect(copy().tryParse(['--out', path]).ok).toBe(true);
  });
});
