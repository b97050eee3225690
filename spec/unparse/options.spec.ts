// asParsed, changes, and the secrets of a line.
import { readFileSync } from 'node:fs';
import { inspect } from 'node:util';
import semver from 'semver';
import { Action, REMAINDER, UnparseError } from '../../src';
import { parserWith, withEnv } from '../support/helpers';
import { run } from '../support/outcomes';
import { afterParse, expectAssumed, expectRefused, expectStated, refusalOf } from './lines';

const scaled = (word) => word * 1000;

class Shout extends Action {
  call(_parser, namespace, word) {
    namespace[this.dest] = [word.toUpperCase()];
  }
}

describe('asParsed', () => {
  test('gives the command that a program has taken apart', () => {
    const parser = parserWith([['cmd', { nargs: REMAINDER }]]);
    parser.parseArgs(['echo', 'rm', 'x']).cmd.shift();
    expectStated(parser, 'p rm x');
    expectStated(parser, 'p echo rm x', { asParsed: true });
  });

  test.each<[string, object, string, (args: any) => unknown]>([
    ['replaced', { type: scaled }, '2', (args) => (args.x *= 2)],
    ['deleted', {}, 'a', (args) => delete args.x],
    ['emptied', { action: 'append' }, 'a', (args) => args.x.pop()],
    ['changed deep inside', { type: 'json' }, '[[1]]', (args) => args.x[0].push(2)],
    ['moved', { type: (word) => new Date(word) }, '1970-01-01T00:00:00.000Z', (args) => args.x.setTime(5)],
    ['cleared', { type: (word) => new Map([[word, [1]]]) }, 'a', (args) => args.x.clear()],
    ['an instance, changed in place', { type: semver.parse }, '1.2.3', (args) => args.x.inc('major')],
    ['an instance in a list', { type: semver.parse, nargs: '+' }, '1.2.3', (args) => args.x[0].inc('major')],
    ["a custom action's", { action: Shout }, 'a', (args) => args.x.push('b')],
  ])('gives a value that was %s', (_, options, word, edit) => {
    expect(afterParse(options, ['--x', word], edit).effectiveArgv({ asParsed: true, strict: true })).toEqual([
      '--x',
      word,
    ]);
  });

  test('leaves out what was filled in, and leaves the result as it is', () => {
    const parser = parserWith([['--x'], ['--y', { nargs: '+', default: ['a'] }]]);
    const args = parser.parseArgs([]);
    args.x = 'late';
    args.y.push('b');
    expectStated(parser, 'p --y a', { asParsed: true });
    expect({ ...args }).toEqual({ x: 'late', y: ['a', 'b'] });
  });

  test('serves an earlier result and its subcommand, but no copy', () => {
    const parser = parserWith();
    const commands = parser.addSubparsers({ dest: 'command' });
    commands.addParser('a').addArgument('x', { type: scaled });
    commands.addParser('b');
    const first = Object.assign(parser.parseArgs(['a', '1']), { command: 'b', x: 5 });
    parser.parseArgs(['b']);
    expectStated(parser, 'p a 1', { namespace: first, asParsed: true });
    expect(() => parser.effectiveArgv({ namespace: { ...first }, asParsed: true })).toThrow(/not a copy/);
  });
});

describe('changes', () => {
  const make = () => parserWith([['--seed', { type: 'int', default: 1 }], ['--t', { type: scaled }], ['--note']]);

  test('replace values, and leave the result and the other words as they are', () => {
    const parser = make();
    const [args] = parser.parseKnownArgs(['--t', '2', '--note', 'a', '--other']);
    expectStated(parser, 'p --seed 2 --t 2 --other', { changes: { seed: 2, note: undefined } });
    expect({ ...Object.freeze(args) }).toEqual({ seed: 1, t: 2000, note: 'a' });
  });

  test('go on top of edits, of asParsed, and of an earlier result', () => {
    const parser = make();
    const namespace = Object.assign(parser.parseArgs(['--t', '2']), { note: 'late' });
    parser.parseKnownArgs(['--t', '2.0', '--other']);
    expectStated(parser, 'p --seed 2 --t 2 --note late', { namespace, changes: { seed: 2 } });
    expectStated(parser, 'p --seed 2 --t 2', { namespace, changes: { seed: 2 }, asParsed: true });
  });

  test('are checked as edits are', () => {
    const parser = make();
    parser.parseArgs(['--t', '2']);
    expectRefused(parser, 'p --seed 1', 't', { changes: { t: 4000 } });
    expectRefused(parser, 'p --t 2', 'seed', { changes: { seed: 0.5 } });
    expectAssumed(afterParse({ action: 'append', default: ['a'] }), 'p --x b', 'x', { changes: { x: ['a', 'b'] } });
  });

  test('must name dests', () => {
    const parser = make();
    parser.parseArgs([]);
    expect(() => parser.effectiveArgv({ changes: { sead: 2 } })).toThrow(/changes names 'sead', which is no dest/);
    expect(() => parser.effectiveArgv({ changes: 2 })).toThrow(TypeError);
  });
});

describe('secrets', () => {
  const make = (more: any[][] = []) => parserWith([['--key', { secret: true, env: 'KEY' }], ['--url'], ...more]);
  const variables = { KEY: 'hunter2' };

  test('revealSecrets: false leaves out of the words only what a child inherits', () => {
    const parser = make();
    const argvAfter = (argv: string[], options: object) =>
      withEnv(variables, () => (parser.parseArgs(argv), parser.effectiveArgv(options)));
    expect(argvAfter([], {})).toEqual(['--key', 'hunter2']);
    expect(argvAfter([], { revealSecrets: false, strict: true })).toEqual([]);
    expect(argvAfter(['--key', 'typed'], { revealSecrets: false })).toEqual(['--key', 'typed']);
    expect(argvAfter([], { revealSecrets: false, changes: { key: 'new' } })).toEqual(['--key', 'new']);
  });

  test('revealSecrets: false does so in a subcommand, but never shifts a positional', () => {
    const parser = parserWith();
    const login = parser.addSubparsers().addParser('login');
    login.addArgument('--key', { secret: true, env: 'KEY', required: true });
    withEnv(variables, () => parser.parseArgs(['login']));
    expect(parser.effectiveArgv({ revealSecrets: false })).toEqual(['login']);

    const positional = parserWith([
      ['key', { secret: true, env: 'KEY', nargs: '?' }],
      ['user', { nargs: '?', default: 'me' }],
    ]);
    withEnv(variables, () => {
      const args = positional.parseArgs([]);
      expect({ ...positional.parseArgs(positional.effectiveArgv({ revealSecrets: false })) }).toEqual({ ...args });
      positional.parseArgs([]);
      expect(() => positional.effectiveArgv({ revealSecrets: false, changes: { user: 'you' } })).toThrow(UnparseError);
    });
  });

  test('a shell that lacks the variable stops', () => {
    const parser = make();
    withEnv(variables, () => parser.parseArgs([]));
    const line = parser.effectiveInvocation({ prog: 'echo' });
    expect(run(['sh', '-c', line], variables).stdout).toBe('--key hunter2\n');
    expect(run(['sh', '-c', line], { KEY: '' })).toMatchObject({ stdout: '', stderr: expect.stringContaining('KEY') });
  });

  test('their text is masked inside other values, leftovers and refusals', () => {
    const parser = make([['--n', { type: 'int' }]]);
    const [args] = withEnv(variables, () => parser.parseKnownArgs(['--url', 'db://u:hunter2@h', '--other=hunter2']));
    expect(parser.effectiveInvocation()).toMatch(/db:\/\/u:\*\*\*@h.*--other=\*\*\*/);
    args.n = 'is hunter2';
    expect(refusalOf(() => parser.effectiveInvocation()).reason).toBe("'is ***' is not a valid int");
  });

  test("their text is in no converter's error and no inspected action", () => {
    const reader = parserWith([['--key', { secret: true, type: (word) => readFileSync(word) }]]);
    expect(() => reader.parseArgs(['--key', 'hunter2'])).toThrow("open '***'");
    const shown = inspect(parserWith().addArgument('--key', { secret: true, default: 'hunter2' }), { depth: 9 });
    expect(shown).toMatch(/--key/);
    expect(shown).not.toMatch(/hunter2/);
  });
});
