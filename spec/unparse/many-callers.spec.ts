// One parser serves many lines, as in a bot or a server.
import { Action } from '../../src';
import { parserWith } from '../support/helpers';
import { fileWith, programWith, run } from '../support/outcomes';
import { expectAssumed, expectRefused, expectStated, refusalOf } from './lines';

const throughJson = (values: object) => JSON.parse(JSON.stringify(values));

describe('subcommands with the same keys and no dest', () => {
  const HANDLERS = { delete: () => 'deleted', status: () => 'up' };
  function service(hasHandlers = false) {
    const parser = parserWith();
    const commands = parser.addSubparsers();
    for (const name of ['delete', 'status']) {
      const command = commands.addParser(name);
      command.addArgument('name');
      if (hasHandlers) command.setDefaults({ run: HANDLERS[name] });
    }
    return parser;
  }

  test('are never guessed', () => {
    const namespace = throughJson(service(true).parseArgs(['status', 'web']));
    for (const parser of [service(), service(true)])
      expect(expectRefused(parser, 'p', '(subcommand)', { namespace }).reason).toMatch(/both/);
  });

  test('are told by a record or a handler', () => {
    const parser = service();
    const namespace = parser.parseArgs(['status', 'web']);
    expectStated(parser, 'p status web', { namespace: { ...namespace } });
    parser.parseArgs(['delete', 'db']);
    expectStated(parser, 'p status web', { namespace });
    expectStated(service(true), 'p status web', { namespace: { ...service(true).parseArgs(['status', 'web']) } });
  });

  test("are not told by another caller's record", () => {
    const parser = service();
    const namespace = { ...parser.parseArgs(['status', 'web']) };
    parser.parseArgs(['delete', 'web']);
    expect(refusalOf(() => parser.effectiveArgv({ namespace })).reason).toMatch(/both 'delete' and 'status'/);
  });
});

test('each result keeps its own words and leftovers, however many follow', () => {
  const parser = parserWith([['--t', { type: (word) => word * 1000 }]]);
  const lines = Array.from({ length: 1500 }, (_, at) => ['--t', `${at % 7}.${'0'.repeat(at % 5)}`, `--own${at}`]);
  const results = lines.map((argv) => parser.parseKnownArgs(argv)[0]);
  expect(results.map((namespace) => parser.effectiveArgv({ namespace, strict: true }))).toEqual(lines);
});

describe('a copy of the latest result, with leftovers', () => {
  function afterParses(...lines: string[]) {
    const parser = parserWith([['--n'], ['--name'], ['--data', { type: 'json' }]]);
    return { parser, results: lines.map((line) => parser.parseKnownArgs(line.split(' '))[0]) };
  }

  test.each([
    [['--n 1', '--n 2 --mine'], {}, 'p --n 2 --mine'],
    [['--n 1 --theirs', '--n 2 --mine', '--n 2 --mine'], {}, 'p --n 2 --mine'],
    [['--n 1 --theirs', '--n 2'], {}, 'p --n 2'],
    [['--data {} --theirs', '--data {} --mine'], {}, "p --data '{}' --mine"],
    [['--n 1 --theirs', '--n 2 --mine'], { name: 'x' }, 'p --n 2 --name x --mine'],
  ])('after %j, and with %j, has its line', (lines, edit, line) => {
    const { parser, results } = afterParses(...lines);
    expectStated(parser, line, { namespace: { ...results.at(-1), ...edit } });
  });

  test.each([
    [['--n 1 --theirs', '--n 2', '--n 1 --mine'], {}],
    [['--n 1 --theirs', '--n 2 --mine'], { n: '3' }],
    [['--n 1 --name a --theirs', '--n 2 --name b --mine'], { name: 'a' }],
    [[...Array<string>(1001).fill('--n 1'), '--n 2 --mine'], {}],
  ])('is refused where it may be of another parse: %#', (lines, edit) => {
    const { parser, results } = afterParses(...lines);
    const namespace = { ...results.at(-1), ...edit };
    expect(refusalOf(() => parser.effectiveArgv({ namespace })).dest).toBe('(leftovers)');
  });
});

describe('a copy of an early result', () => {
  test('never gets the leftovers of another subcommand', () => {
    const parser = parserWith();
    const commands = parser.addSubparsers({ dest: 'command' });
    for (const name of ['a', 'b']) commands.addParser(name);
    const namespace = { ...parser.parseKnownArgs(['a'])[0] };
    parser.parseKnownArgs(['b', '--password=theirs']);
    expect(parser.effectiveInvocation({ namespace, lenient: true })).toBe('p a; # left out: leftovers');
  });

  test("never gets a later caller's leftovers", () => {
    const parser = parserWith([['--n']]);
    const namespace = { ...parser.parseKnownArgs(['--n', '1'])[0] };
    parser.parseKnownArgs(['--n', '1', '--password=theirs']);
    expect(refusalOf(() => parser.effectiveArgv({ namespace })).dest).toBe('(leftovers)');
    expect(parser.effectiveInvocation({ namespace, lenient: true })).toBe('p --n 1; # left out: leftovers');
  });

  test('says that it may have lost its own', () => {
    const parser = parserWith([['--n']]);
    const namespace = { ...parser.parseKnownArgs(['--n', '1', '--mine'])[0] };
    parser.parseKnownArgs(['--n', '2']);
    expect(parser.effectiveInvocation({ namespace, lenient: true })).toBe('p --n 1; # assumed: leftovers');
  });

  test('has its own word or none, after any number of parses', () => {
    const parser = parserWith([['--t', { type: (word) => word * 1000 }]]);
    const copies = Array.from({ length: 1500 }, (_, at) => ({ ...parser.parseArgs(['--t', String(at + 1)]) }));
    const lines = copies.map((namespace) => parser.effectiveInvocation({ namespace, lenient: true }));
    expect(lines.filter((line, at) => line !== `p --t ${at + 1}` && line !== 'p; # left out: t')).toEqual([]);
    expect(lines[0]).toBe('p --t 1');
  });

  test("never gets another caller's word for an equal value", () => {
    class Login extends Action {
      call(_parser, namespace, word) {
        namespace[this.dest] = word.split(':')[0];
      }
    }
    for (const options of [{ type: (word) => ({ user: word.split(':')[0] }) }, { action: Login }]) {
      const parser = parserWith([['--x', options]]);
      const namespace = throughJson(parser.parseArgs(['--x', 'ann:mine']));
      parser.parseArgs(['--x', 'ann:theirs']);
      expectRefused(parser, 'p', 'x', { namespace });
    }
  });

  test("never gets another caller's secret", () => {
    const parser = parserWith([['--x', { secret: true, type: (word) => word.length > 3 }]]);
    const namespace = { ...parser.parseArgs(['--x', 'mine']) };
    parser.parseArgs(['--x', 'theirs']);
    expect(parser.effectiveArgv({ namespace, lenient: true })).not.toContain('theirs');
  });

  test("does not take a later caller's word for its default", () => {
    const parser = parserWith([['--x', { type: (word) => word * 1000, default: 5000 }]]);
    const namespace = { ...parser.parseArgs([]) };
    parser.parseArgs(['--x', '7']);
    expectAssumed(parser, 'p', 'x', { namespace });
  });
});

test.each(['tryParse(argv).args', 'parseArgs(argv)', "parseArgs(['sub', ...argv])"])(
  'a parser keeps about one result alive: %s',
  (call) => {
    const program = programWith(`
      const made = [];
      const type = (path) => {
        const data = JSON.parse(require('fs').readFileSync(path, 'utf8'));
        made.push(new WeakRef(data.rows));
        return data;
      };
      parser.addArgument('--data', { type });
      parser.addSubparsers().addParser('sub').addArgument('--data', { type });
      const argv = process.argv.slice(2);
      for (let count = 0; count < 200; count++) parser.effectiveArgv({ namespace: parser.${call} });
      setImmediate(() => {
        gc();
        console.log(made.length, made.filter((one) => one.deref()).length, parser.prog);
      });`);
    const { stdout, stderr } = run([
      process.execPath,
      '--expose-gc',
      program,
      '--data',
      fileWith({ rows: [{ a: 1 }] }),
    ]);
    expect(stdout + stderr).toMatch(/^200 [12] p\n$/);
  },
);
