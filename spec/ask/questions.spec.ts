import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Action, ArgumentParser, ArgumentTypeError, BooleanOptionalAction, FileType, SUPPRESS } from '../../src';
import { parserWith, scratch } from '../support/helpers';
import { fileWith, valuesOf } from '../support/outcomes';

/** Runs the parser, whose questions get these answers in turn. */
async function asked(parser, argv: string[], answers: unknown[]) {
  const [questions, printed]: any[][] = [[], []];
  parser.printMessage = (text) => printed.push(text);
  if (!parser.hasOwnHandlers) parser.handler((args) => ({ ...args }));
  const ask = async (question) => answers[questions.push(question) - 1];
  const values = await parser.run(argv, { ask });
  return { values, questions, names: questions.map(({ name }) => name), printed: printed.join('') };
}
const REQUIRED = { required: true };

test('asks for what is required and missing, and prints the line before the handler runs', async () => {
  const parser = parserWith([
    ['-p', '--port', { ...REQUIRED, type: 'int', help: 'where %(prog)s listens' }],
    ['--mode', { ...REQUIRED, choices: ['fast', 'slow'] }],
    ['--given', REQUIRED],
    ['--usual', { default: 'u' }],
    ['files', { nargs: '+' }],
  ]);
  const { values, questions, printed } = await asked(parser, ['--given', 'g'], ['80', 'slow', ['a b', 'c']]);
  expect(values).toEqual({ port: 80, mode: 'slow', given: 'g', usual: 'u', files: ['a b', 'c'] });
  const plain = { help: undefined, choices: undefined, secret: false, multiple: false };
  expect(questions).toStrictEqual([
    { ...plain, dest: 'port', name: '--port', help: 'where p listens' },
    { ...plain, dest: 'mode', name: '--mode', choices: ['fast', 'slow'] },
    { ...plain, dest: 'files', name: 'files', multiple: true },
  ]);
  expect(printed).toBe("p --port 80 --mode slow --given g --usual u 'a b' c\n");
  expect(parser.sources()).toMatchObject({ port: { kind: 'argv', detail: '--port' }, files: { kind: 'argv' } });
  expect(parser.effectiveRun().argv).toEqual(parser.effectiveArgv());
});

test('asks and prints nothing if a variable or config file gives it', async () => {
  const parser = parserWith([['--config', { action: 'config' }], ['--a', { ...REQUIRED, env: 'ASK_A' }], ['b']]);
  process.env.ASK_A = '1';
  const outcome = await asked(parser, ['--config', fileWith({ b: '2' })], []).finally(() => delete process.env.ASK_A);
  expect(outcome).toMatchObject({ values: { a: '1', b: '2' }, questions: [], printed: '' });
});

test.each([
  [['--bogus'], 'required: --a'],
  [['--n'], 'expected one argument'],
  [['--n', 'x'], 'invalid int value'],
  [['--replay', 'missing.json'], 'no such file'],
  [['-h'], 'exit 0'],
])('asks nothing for %j', async (argv, message) => {
  const parser = parserWith([
    ['--a', REQUIRED],
    ['--n', { type: 'int' }],
    ['--replay', { action: 'replay' }],
  ]);
  parser.exit = (status = 0) => {
    throw new Error(`exit ${status}`);
  };
  parser.printMessage = jest.fn();
  const ask = jest.fn();
  await expect(parser.run(argv, { ask })).rejects.toThrow(message);
  expect(ask).not.toHaveBeenCalled();
});

test.each([
  [{ type: 'int' }, 'x', '1', "argument --a: invalid int value: 'x'"],
  [{ choices: ['1'] }, 'x', '1', "argument --a: invalid choice: 'x' (choose from '1')"],
  [{ nargs: 2 }, '1', ['1', '2'], 'argument --a: expected 2 arguments'],
  [{}, ['1', '2'], '1', 'argument --a: expected one argument'],
  [{ action: 'append' }, [], ['1', '2'], 'argument --a: expected one argument'],
  [{ action: 'map' }, 'x', ['k=1', 'j=2'], "argument --a: expected KEY=VALUE: 'x'"],
  [{}, 'a\0', '1', 'argument --a: a word cannot hold a NUL character'],
  [
    { type: new FileType('r') },
    'missing',
    '-',
    "argument --a: can't open 'missing': ENOENT: no such file or directory",
  ],
  [{ type: 'int', secret: true }, 'hunter2', '1', "argument --a: invalid int value: '***'"],
])('asks again for %j after %j', async (options, wrong, right, problem) => {
  const { questions } = await asked(parserWith([['--a', { ...REQUIRED, ...options }]]), [], [wrong, right]);
  expect(questions.map((question) => question.problem)).toEqual([undefined, problem]);
});

test('gives up on a function that is always wrong', async () => {
  await expect(parserWith([['n', { type: 'int' }]]).run([], { ask: () => 'x' })).rejects.toThrow(
    "invalid int value: 'x'",
  );
});

const awkward = () =>
  parserWith([['--force', { action: 'store_true' }], ['--a', REQUIRED], ['--b', { ...REQUIRED, nargs: '+' }], ['c']], {
    fromfilePrefixChars: '@',
  });

test.each(['--force', '-h', '--a=1', ''])('the answer %j is only a value, also on the line', async (word) => {
  const parser = awkward();
  const { values } = await asked(parser, [], [word, [word], word]);
  expect(values).toEqual({ force: false, a: word, b: [word], c: word });
  expect(valuesOf(awkward(), parser.effectiveArgv())).toEqual(values);
});

test('an answer that would be a flag or an @file on any line is asked for again', async () => {
  const { values, questions } = await asked(awkward(), [], ['@a', ['b', '--force'], ['b', '@b'], ['b'], '@c', 'c']);
  expect(values).toEqual({ force: false, a: '@a', b: ['b'], c: 'c' });
  expect(questions.filter(({ problem }) => /no command line could give/.test(problem)).map(({ name }) => name)).toEqual(
    ['--b', '--b', 'c'],
  );
});

test.each([
  ['input', 'output'],
  ['output', 'input'],
])('an %s is not the answer for an %s', async (typed, missing) => {
  const parser = parserWith([
    ['a', { role: typed }],
    ['b', { role: missing, nargs: '+' }],
  ]);
  const { values, questions } = await asked(parser, ['/x'], [['/x'], ['/y']]);
  expect([values, questions[1].problem]).toEqual([{ a: '/x', b: ['/y'] }, expect.stringContaining('is also an input')]);
});

test('a file that is read is not the answer for one that is written', async () => {
  const [input, output] = [fileWith('kept'), join(scratch(), 'out')];
  const parser = parserWith([
    ['a', { type: new FileType('r') }],
    ['b', { type: new FileType('w') }],
  ]);
  const { values, questions } = await asked(parser, [input], [input, output]);
  for (const stream of [values.a, values.b]) stream.destroy();
  expect([questions[1].problem, readFileSync(input, 'utf8')]).toEqual([
    expect.stringContaining('also an input'),
    'kept',
  ]);
});

test('a required flag that is typed as off is not asked for', async () => {
  const parser = parserWith([['--yes', { ...REQUIRED, action: 'store_true' }]], { style: 'node' });
  await expect(asked(parser, ['--yes=false'], ['yes'])).rejects.toThrow('are required: --yes');
});

test('a converter and an action run once for each word', async () => {
  const calls: string[] = [];
  class Noting extends Action {
    call(_parser, namespace, value) {
      namespace[this.dest] = calls.push(`action ${value}`);
    }
  }
  const type = (word) => (calls.push(word), word);
  const parser = parserWith([
    ['--typed', { type }],
    ['--a', { ...REQUIRED, type, action: Noting }],
    ['b', { nargs: '+', type }],
  ]);
  await asked(parser, ['--typed', 't'], ['a', ['b', 'c']]);
  expect(calls).toEqual(['a', 'b', 'c', 't', 'action a']);
});

describe.each([
  ['a FileType', new FileType('w')],
  ['a converter that calls one', (word) => new FileType('w').call(word)],
])('the file of %s', (_, type) => {
  const writer = () => parserWith([['old', { type }], ['new', { type }], ['last']]);

  test('is left alone if the answers end', async () => {
    const [old, fresh] = [fileWith('kept'), join(scratch(), 'new')];
    await expect(asked(writer(), [], [old, fresh, undefined])).rejects.toThrow('required: last');
    expect([readFileSync(old, 'utf8'), existsSync(fresh)]).toEqual(['kept', false]);
  });

  test('is written after the last answer', async () => {
    const [old, fresh] = [fileWith('old'), join(scratch(), 'new')];
    const { values } = await asked(writer(), [], [old, fresh, 'x']);
    await Promise.all(['old', 'new'].map((dest) => new Promise((done) => values[dest].end(dest[0], done))));
    expect([old, fresh].map((path) => readFileSync(path, 'utf8'))).toEqual(['o', 'n']);
  });
});

test('a symbol cancels: nothing runs, and the status is 130', async () => {
  const type = jest.fn();
  const parser = parserWith([['--typed', { type }], ['a']]);
  parser.exit = jest.fn();
  expect(await asked(parser, ['--typed', 't'], [Symbol('cancel')])).toMatchObject({ values: undefined, printed: '' });
  expect([parser.exit.mock.calls, type.mock.calls]).toEqual([[[130]], []]);
});

test('a secret is hidden in the question and on the line', async () => {
  const parser = parserWith([['--token', { ...REQUIRED, secret: true }]]);
  const { values, questions, printed } = await asked(parser, [], ['hunter2']);
  expect([values.token, questions[0].secret, printed]).toEqual([
    'hunter2',
    true,
    expect.not.stringContaining('hunter2'),
  ]);
});

test('a problem shows no secret from elsewhere, and no control character', async () => {
  const type = (word) => {
    if (word !== 'ok') throw new ArgumentTypeError(`bad: ${word}`);
  };
  const parser = parserWith([
    ['--token', { ...REQUIRED, secret: true }],
    ['a', { type }],
  ]);
  const { questions } = await asked(parser, [], ['hunter22', 'x hunter22', '\x1b[2J', 'ok']);
  expect(questions.slice(2).map(({ problem }) => problem)).toEqual([
    'argument a: bad: x ***',
    'argument a: bad: \\x1b[2J',
  ]);
});

test.each([
  [{ delimiter: ',' }, ['a', 'b'], ['a', 'b']],
  [{ delimiter: ',' }, 'a,b', ['a', 'b']],
  [{ action: 'append', nargs: 2 }, ['a', 'b'], [['a', 'b']]],
  [{ type: 'int' }, 7, 7],
  [{ action: 'store_true' }, 'yes', true],
  [{ action: BooleanOptionalAction }, false, false],
])('%j takes %j', async (options, answer, value) => {
  const parser = parserWith([['--a', { ...REQUIRED, ...options }]]);
  expect((await asked(parser, [], [answer])).values).toEqual({ a: value });
  expect(valuesOf(parser, parser.effectiveArgv())).toEqual({ a: value });
});

test('the positionals after an answered one get their defaults', async () => {
  const parser = parserWith([['a'], ['b', { nargs: '?', type: 'int', default: '2' }], ['c'], ['d', { nargs: '*' }]]);
  expect((await asked(parser, [], ['1', '3'])).values).toEqual(valuesOf(parser, ['1', '3']));
});

test('a required group asks which argument, and then for what that requires', async () => {
  const tool = () => {
    const parser = parserWith([['--user']]);
    const group = parser.addMutuallyExclusiveGroup(REQUIRED);
    group.addArgument('--local', { action: 'store_true' });
    group.addArgument('--host', { requires: ['user'] });
    group.addArgument('--debug', { help: SUPPRESS });
    return parser;
  };
  const remote = await asked(tool(), [], ['--hots', '--host', 'h', 'me']);
  expect(remote.names).toEqual(['--local or --host', '--local or --host', '--host', '--user']);
  expect(remote.questions[1]).toMatchObject({
    choices: ['--local', '--host'],
    problem: "choose from '--local', '--host'",
  });
  expect(remote.printed).toBe('p --user me --host h\n');
  expect((await asked(tool(), [], ['--local'])).printed).toBe('p --local\n');
  await expect(asked(tool(), [], [])).rejects.toThrow('one of the arguments --local --host is required');
});

test("what a subcommand requires of its parent is the parent's answer", async () => {
  const parser = parserWith([['--tag', { action: 'append', default: ['base'] }]]);
  parser.command('go', {}, (go) => go.argument('-x', { requires: ['tag'] }).handler((args) => args.tag));
  expect(await asked(parser, ['go', '-x', '1'], ['new'])).toMatchObject({ values: ['base', 'new'], names: ['--tag'] });
});

describe('a subcommand', () => {
  function tool(subparsers = {}) {
    const loaded: string[] = [];
    const load = (name) => async () => (
      loaded.push(name),
      (command) => command.argument('table').handler((args) => ({ ...args }))
    );
    const parser: any = new ArgumentParser({ prog: 'p', exitOnError: false })
      .argument('--tags', { nargs: '*' })
      .argument('--host', { required: true, global: true })
      .subcommands(subparsers)
      .command('db', { aliases: ['d'] }, (db: any) =>
        db.command('list', { load: load('list') }).command('drop', { load: load('drop') }),
      )
      .command('hidden', { help: SUPPRESS });
    return Object.assign(parser, { loaded, hasOwnHandlers: true });
  }

  test('is asked for first, and only the chosen one is loaded', async () => {
    const parser = tool();
    const { values, questions, printed } = await asked(
      parser,
      ['--tags', 'a'],
      [['db', '-h'], 'bd', 'd', 'drop', 'h', 't'],
    );
    expect(questions.map(({ dest, choices }) => [dest, choices])).toEqual([
      ...Array(3).fill(['command', ['db']]),
      ['command', ['list', 'drop']],
      ['host', undefined],
      ['table', undefined],
    ]);
    expect([values, parser.loaded, printed]).toEqual([
      { tags: ['a'], host: 'h', table: 't' },
      ['drop'],
      'p --tags a --host h d drop t\n',
    ]);
  });

  test('is not asked for if there is a default one, or a handler that does without', async () => {
    expect((await asked(tool({ defaultCommand: 'db' }), ['--host', 'h'], ['list', 't'])).names).toEqual([
      'command',
      'table',
    ]);
    const parser = tool().handler(() => 'top');
    expect(await asked(parser, [], ['h'])).toMatchObject({ values: 'top', names: ['--host'] });
  });
});

test("an author's mistakes throw", async () => {
  const parser = parserWith([['a']]);
  await expect(parser.run([], { ask: 'yes' })).rejects.toThrow(TypeError);
  await expect(parser.run([], { ask: () => ({ a: 1 }) })).rejects.toThrow('the answer for a must be a word');
});
