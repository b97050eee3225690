import { ArgumentParser, BooleanOptionalAction, REMAINDER, SUPPRESS } from '../../src';
import { closest } from '../../src/support/similarity';
import { stderrOf } from '../secrets/tool';
import { parserWith } from '../support/helpers';
import { errorOf, fileWith } from '../support/outcomes';

const tool = (options: object = { suggestOnError: true }) =>
  parserWith(
    [
      ['-j', '--jobs'],
      ['--files', { nargs: '+' }],
      ['--mode', { choices: ['fast', 'slow'] }],
      ['--token', { secret: true }],
      ['--internal', { help: SUPPRESS }],
    ],
    options,
  ).command('build', options, (build: ArgumentParser) => build.argument('--target', { required: true }));

const meant = (flag: string) => `hint: maybe you meant '${flag}'?`;
const attach = (word: string) => `hint: to give a value that starts with '-', write ${word}`;

describe.each([
  ['--jbos', 'unrecognized arguments: --jbos', meant('--jobs')],
  ['--jbos=3', 'unrecognized arguments: --jbos=3', meant('--jobs')],
  ['-mode', 'unrecognized arguments: -mode', meant('--mode')],
  ['--zzz --flies', 'unrecognized arguments: --zzz --flies', meant('--files')],
  ['--jbos 3', "argument {build}: invalid choice: '3' (choose from 'build')", meant('--jobs')],
  ['build --tagret x', 'the following arguments are required: --target', meant('--target')],
  ['build --target x --tagret', 'unrecognized arguments: --tagret', meant('--target')],
  ['-j -O2', 'argument -j/--jobs: expected one argument', attach('--jobs=-O2')],
  ['--files -a', 'argument --files: expected at least one argument', attach('--files=-a')],
  ['build --target -x', 'argument --target: expected one argument', attach('--target=-x')],
  ['--token -s3cret', 'argument --token: expected one argument', attach('--token=***')],
])('%s', (line, message, hint) => {
  const argv = line.split(' ');

  test('has the hint on a line of its own', () => expect(errorOf(tool(), argv)).toBe(`${message}\n${hint}`));

  test('has none without suggestOnError', () => expect(errorOf(tool({}), argv)).toBe(message));

  test('leaves the message that error() receives alone', () => {
    const parser = tool({ suggestOnError: true, exitOnError: true });
    const error = jest.spyOn(ArgumentParser.prototype, 'error');
    parser.tryParse(argv);
    const { calls } = error.mock;
    error.mockRestore();
    expect(calls).toEqual([[message]]);
  });
});

test.each([
  ['nothing is close', '--zzz', 'unrecognized arguments: --zzz'],
  ['the close flag is hidden', '--intrenal', 'unrecognized arguments: --intrenal'],
  ['the word is no option', 'build --target x targte', 'unrecognized arguments: targte'],
  ['no word follows', '--jobs', 'argument -j/--jobs: expected one argument'],
  ['the word is --', '--jobs -- x', 'argument -j/--jobs: expected one argument'],
])('there is no hint if %s', (_, line, message) => {
  expect(errorOf(tool(), line.split(' '))).toBe(message);
});

test('following the hint works', () => {
  const parser = tool();
  const word = errorOf(parser, ['-j', '-O2']).split(' ').at(-1)!;
  expect(parser.parseArgs([word]).jobs).toBe('-O2');
});

test('a hint does not linger for a later error', () => {
  const parser = tool();
  errorOf(parser, ['--jbos']);
  parser.argument('--fail', { type: () => parser.error('own') });
  expect(errorOf(parser, ['--fail', 'x'])).toBe('own');
});

test('a misspelt choice is suggested inside the message, as Python does', () => {
  expect(errorOf(tool(), ['--mode', 'fastt'])).toBe(
    "argument --mode: invalid choice: 'fastt', maybe you meant 'fast'? (choose from 'fast', 'slow')",
  );
});

test('closest picks the most similar candidate, and gives up on a huge word', () => {
  expect(closest('stat', ['start', 'status', 'stop'])).toBe('start');
  expect(closest('😀😀x', ['😀😀y', '😁😁x'])).toBe('😀😀y');
  expect(closest('a', [])).toBeUndefined();
  expect(closest('a'.repeat(201), ['a'.repeat(200)])).toBeUndefined();
});

test("a parent's flag after the subcommand is told where it goes", () => {
  const parser = parserWith([['--verbose', { action: 'store_true' }]], { suggestOnError: true });
  parser.addSubparsers().addParser('go');
  expect(parser.tryParse(['go', '--verbose']).stderr).toMatch(/\nhint: '--verbose' goes before the subcommand\n$/);
});

describe("a flag after a stray '--', as pnpm passes it", () => {
  const hint = (flag: string) => `hint: '${flag}' is not read as an option after '--': leave out the '--'`;
  const withJobs = (declaration: any[], suggestOnError = true) =>
    parserWith([['--jobs'], declaration], { suggestOnError });

  test.each<[any[], string, string]>([
    [['--other'], '-- --jobs 4', 'unrecognized arguments: -- --jobs 4'],
    [['file'], '-- --jobs=4 a', 'unrecognized arguments: a'],
    [['--needed', { required: true }], '-- --jobs 4', 'the following arguments are required: --needed'],
    [['n', { type: 'int' }], '-- --jobs 4', "argument n: invalid int value: '--jobs'"],
    [['n', { choices: ['a'] }], '-- --jobs 4', "argument n: invalid choice: '--jobs' (choose from 'a')"],
  ])('with %j, %s', (declaration, line, message) => {
    expect(errorOf(withJobs(declaration), line.split(' '))).toBe(`${message}\n${hint('--jobs')}`);
    expect(errorOf(withJobs(declaration, false), line.split(' '))).toBe(message);
  });

  test('before and after a subcommand', () => {
    expect(errorOf(tool(), ['--', '--jobs', '4', 'build'])).toContain(hint('--jobs'));
    expect(errorOf(tool(), ['build', '--', '--target', 'x'])).toContain(hint('--target'));
  });

  test('is no mistake in words that are passed on, or beside another mistake', () => {
    const parser = withJobs(['rest', { nargs: REMAINDER }]).argument('--n', { type: 'int', required: true });
    expect(errorOf(parser, ['--', 'make', '--jobs'])).not.toContain('hint');
    expect(errorOf(withJobs(['file']).argument('--n', { type: 'int' }), ['--n=x', '--', '--jobs'])).not.toContain(
      'hint',
    );
  });
});

test.each<[any[], string, string, string]>([
  [['--x'], '--x -inf', 'write --x=-inf', '--x=-inf'],
  [['--x', { nargs: '?' }], '--x -Infinity', 'write --x=-Infinity', '--x=-Infinity'],
  [['--x', { nargs: '+' }], '--x 1 -inf', 'write -1e999', '--x 1 -1e999'],
  [['--x', { nargs: '+' }], '--x -inf 1', 'write -1e999', '--x -1e999 1'],
  [['x'], '-inf', "put '--' before the positional arguments", '-- -inf'],
])('-inf as a value of %j, in %s, has a cure that works', ([name, options], line, advice, cured) => {
  const parser = parserWith([[name, { type: 'float', ...options }], ['--info']], { suggestOnError: true });
  expect(errorOf(parser, line.split(' ')).split('\nhint: ')[1]).toContain(advice);
  expect([parser.parseArgs(cured.split(' ')).x].flat()).toContain(-Infinity);
});

test.each([RangeError, TypeError, SyntaxError])("the message of a converter's %p is the hint", (Thrown) => {
  function port() {
    throw new Thrown('must be below 65536');
  }
  const error = (options: object, secret = false) =>
    errorOf(parserWith([['--port', { type: port, secret }]], options), ['--port', '70000']);
  const message = "argument --port: invalid port value: '70000'";
  expect(error({ suggestOnError: true })).toBe(`${message}\nhint: must be below 65536`);
  expect(error({})).toBe(message);
  expect(error({ suggestOnError: true }, true)).not.toContain('hint');
});

describe('a line of an @file with several words', () => {
  const failure = (text: string) => {
    const path = fileWith(text);
    return errorOf(tool({ fromfilePrefixChars: '@' }), [`@${path}`]).replaceAll(path, 'F');
  };

  test.each([
    ['--jobs 4', '--jobs'],
    ['--mode=fast --jobs=4', '--mode'],
    ['build --target x', 'build'],
    ['build\n--target x', '--target'],
    ['--token s3cret', '--token'],
  ])('%j is told to split, whatever suggestOnError says', (text, first) => {
    const error = failure(text);
    expect(error.split('\n')[1]).toBe(
      `hint: each line of 'F' is one word: put '${first}' and what follows it on separate lines`,
    );
    expect(error).not.toContain('s3cret');
  });

  test('that is a comment is told so', () => {
    expect(failure('# nightly')).toContain("hint: 'F' cannot hold comments");
  });
});

test.each(['--mode\nfast ', '--mode=fast\t', ' fast'])('the space in the @file %j is named as the cause', (text) => {
  const choices = ['fast'];
  const parser = parserWith(
    [
      ['--mode', { choices }],
      ['speed', { nargs: '?', choices }],
    ],
    { fromfilePrefixChars: '@' },
  );
  const path = fileWith(text);
  expect(errorOf(parser, [`@${path}`]).split('\n')[1]).toBe(
    `hint: space at the start or end of a line of '${path}' is part of the value`,
  );
  expect(errorOf(parser, text.split('\n'))).not.toContain('hint');
});

test('a hidden subcommand is neither listed nor suggested', () => {
  const parser = parserWith([], { suggestOnError: true });
  const commands = parser.addSubparsers({ required: true });
  commands.addParser('build');
  commands.addParser('debug', { help: SUPPRESS, aliases: ['dbg'] });
  expect(errorOf(parser, ['debgu'])).toBe("argument {build}: invalid choice: 'debgu' (choose from 'build')");
  expect(parser.tryParse(['debug']).ok).toBe(true);
});

test('an unknown type lists the known ones', () => {
  expect(() => parserWith([['--n', { type: 'text' }]])).toThrow(
    "argument --n: unknown type 'text' (give a function, a schema, a FileType or one of 'str', 'int', 'float', 'bigint', 'path', 'date', 'url', 'json')",
  );
});

describe('a flag with a long dash', () => {
  const withDryRun = (more: any[][] = [], suggestOnError = true) =>
    parserWith([['-n', '--dry-run', { action: 'store_true' }], ...more], { suggestOnError });
  const advice = (typed: string, flag = '--dry-run') =>
    `'${typed}' starts with a dash that is not a hyphen, so it is no option: write '${flag}'`;

  test.each([
    ['\u2014dry-run', '--dry-run'],
    ['\u2013dry-run', '--dry-run'],
    ['\u2013-dry-run', '--dry-run'],
    ['\u2212n', '-n'],
  ])('%s has a hint, or a warning where an argument takes it', (word, flag) => {
    expect(errorOf(withDryRun(), [word])).toBe(`unrecognized arguments: ${word}\nhint: ${advice(word, flag)}`);
    expect(errorOf(withDryRun([['n', { type: 'int' }]]), [word])).toContain(`hint: ${advice(word, flag)}`);
    const warning = `p: warning: ${advice(word, flag)}\n`;
    expect(stderrOf(() => withDryRun([['file']]).parseArgs([word]))).toBe(warning);
    expect(stderrOf(() => withDryRun([['--tags', { nargs: '+' }]]).parseArgs(['--tags', 'a', word]))).toBe(warning);
  });

  test("has neither without suggestOnError, after '--', or if it names no flag", () => {
    expect(errorOf(withDryRun([], false), ['\u2014dry-run'])).not.toContain('hint');
    const parseAll = () => {
      withDryRun([['file']], false).parseArgs(['\u2014dry-run']);
      withDryRun([['file']]).parseArgs(['--', '\u2014dry-run']);
      withDryRun([['file']]).parseArgs(['\u2014Tolkien']);
    };
    expect(stderrOf(parseAll)).toBe('');
  });
});

describe.each([{ suggestOnError: true }, {}, { style: 'node' }])('a default command, with %j', (options) => {
  const server = (...positionals: string[]) =>
    parserWith([['-v', { action: 'store_true' }]], options)
      .subcommands({ defaultCommand: 'serve' })
      .command('serve', options, (serve) => {
        for (const name of positionals) serve.argument(name, { nargs: '?' });
        return serve.argument('--port');
      })
      .command('build');
  const firstLines = (parser: any, line: string) => errorOf(parser, line.split(' ')).split('\n').slice(0, 2);

  test('a misspelt flag of it is named, and the right one suggested', () => {
    expect(firstLines(server(), '--prot 1')).toEqual(['unrecognized arguments: --prot 1', meant('--port')]);
    expect(firstLines(server('root'), '--prot 1')).toEqual(['unrecognized arguments: --prot', meant('--port')]);
    expect(firstLines(server(), '--prot=1')).toEqual(['unrecognized arguments: --prot=1', meant('--port')]);
  });

  test('a misspelt command is still one', () =>
    expect(firstLines(server(), 'biuld')[0]).toContain("invalid choice: 'biuld'"));

  test("the parent's flag after its options is told where it goes", () => {
    const hint = "hint: '-v' goes before the arguments of the default command 'serve'";
    expect(firstLines(server(), '--port 1 -v')).toEqual(['unrecognized arguments: -v', hint]);
    expect(server().parseArgs(['-v', '--port', '1']).v).toBe(true);
  });
});

test('a flag from two levels above is told which subcommand it goes before', () => {
  const parser = parserWith([['-v', { action: 'store_true' }]], { suggestOnError: true });
  parser.command('db', {}, (db) => db.command('list'));
  expect(errorOf(parser, ['db', 'list', '-v'])).toContain("hint: '-v' goes before the subcommand 'db'");
});

describe('a value given to a flag', () => {
  const flags = [
    ['--watch', { action: BooleanOptionalAction }],
    ['--cache', { action: 'store_true' }],
    ['--fresh', { action: 'store_false', dest: 'cache' }],
    ['--quiet', { action: 'store_true' }],
  ];

  test.each([
    ['--watch=false', "'--watch' takes no value: write '--no-watch'"],
    ['--no-watch=false', "'--no-watch' takes no value: write '--watch'"],
    ['--watch=true', "'--watch' takes no value: write it alone"],
    ['--cache=0', "'--cache' takes no value: write '--fresh'"],
    ['--quiet=no', "'--quiet' takes no value: leave it out"],
    ['--quiet=x', undefined],
  ])('%s has the hint %s', (word, hint) => {
    expect(errorOf(parserWith(flags, { suggestOnError: true }), [word]).split('\nhint: ')[1]).toBe(hint);
    const namesFlag = hint?.includes("write '");
    expect(errorOf(parserWith(flags), [word]).split('\nhint: ')[1]).toBe(namesFlag ? hint : undefined);
  });
});

test("a flag among the words for `nargs: '--'` is no mistake", () => {
  const parser = parserWith([['--jobs'], ['file'], ['rest', { nargs: '--' }]], { suggestOnError: true });
  expect(errorOf(parser, ['--', '--jobs', '\u2014jobs'])).toBe('the following arguments are required: file');
  expect(stderrOf(() => parser.parseArgs(['a', '--', '\u2014jobs']))).toBe('');
});

test('of two flags that are equally close, the one with the same letters is suggested', () => {
  expect(errorOf(parserWith([['--port'], ['--root']], { suggestOnError: true }), ['--prot'])).toContain(
    meant('--port'),
  );
});

test.each([{ global: true }, { action: 'append', merge: true }])(
  'a refused word of %j has the hint for its own line',
  (options) => {
    const parser = parserWith([['--n', { type: 'int', env: 'N', ...options }], ['--q']], {
      fromfilePrefixChars: '@',
      suggestOnError: true,
    });
    parser.command('go');
    const words = options.global ? 'go\n--n\nx ' : '--q\n1\n--n\nx \ngo';
    expect(errorOf(parser, [`@${fileWith(words)}`])).toMatch(
      /invalid int value: 'x '\nhint: space at the start or end/,
    );
  },
);

describe("in Node's style", () => {
  const lint = () =>
    parserWith([], { style: 'node' }).command('lint', {}, (one) =>
      one.argument('--fix', { action: 'store_true' }).argument('--ext', { delimiter: ',', choices: ['js', 'ts'] }),
    );

  test.each([
    ['lint --fix false', 'unrecognized arguments: false\nhint: to give the flag a value, write --fix=false'],
    ['--fix lint', "unrecognized arguments: --fix\nhint: '--fix' goes after the subcommand 'lint'"],
    ['lint --ext js,tss', "argument --ext: invalid choice: 'tss', maybe you meant 'ts'? (choose from 'js', 'ts')"],
  ])('%s has its message and hint, and then names the help', (line, text) => {
    expect(errorOf(lint(), line.split(' '))).toBe(`${text}\nRun 'p lint --help' for usage.`);
  });
});
