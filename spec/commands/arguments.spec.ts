import { ArgumentParser, REMAINDER } from '../../src';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

const start = (options: object = {}): any => new ArgumentParser({ prog: 'p', ...options });
const flag = { action: 'store_true' };

describe('destCase', () => {
  test('changes the dests that are worked out, at every level', () => {
    const parser = start({ destCase: 'camel' })
      .argument('--dry-run', flag)
      .argument('--as-is', { dest: 'as_is' })
      .defaults({ maxJobs: 4 })
      .group({}, (group) => group.argument('--max_jobs'))
      .command('a', {}, (a) => a.argument('in-file').command('b', { destCase: 'snake' }, (b) => b.argument('--x-y')));
    const values = valuesOf(parser, ['a', 'f', 'b']);
    expect(values).toStrictEqual({ dryRun: false, as_is: undefined, maxJobs: 4, inFile: 'f', x_y: undefined });
  });

  test('takes only the cases that it knows', () => {
    expect(() => start({ destCase: 'kebab' })).toThrow("destCase must be 'snake' or 'camel'");
  });
});

test.each([
  ['+', ['--set=-a=1', '--set', 'b=2']],
  [2, ['--set', 'b=2', '-a=1']],
])('the line keeps a key of a map that starts with a hyphen (nargs: %s)', (nargs, argv) => {
  const parser = start().argument('--set', { action: 'map', type: 'int', nargs });
  parser.parseArgs(argv);
  expect(valuesOf(parser, parser.effectiveArgv())).toEqual({ set: { '-a': 1, b: 2 } });
});

describe('intermixed', () => {
  test('lets options stand between the words of a subcommand', () => {
    const parser = start()
      .argument('-v', { action: 'count', global: true })
      .command('add', { intermixed: true }, (add) => add.argument('files', { nargs: '+' }).argument('-f', flag));
    const expected = { v: 1, f: true, files: ['a', 'b', '-c'] };
    expect(valuesOf(parser, ['add', 'a', '-f', 'b', '-v', '--', '-c'])).toEqual(expected);
    expect(valuesOf(parser, parser.effectiveArgv())).toEqual(expected);
  });

  test('refuses what takes the rest of the line', () => {
    expect(() => start({ intermixed: true }).command('a')).toThrow('a parser with subcommands cannot be intermixed');
    expect(() => start({ intermixed: true }).argument('rest', { nargs: REMAINDER })).toThrow(
      'argument rest: an intermixed',
    );
  });
});

describe('requires and conflicts', () => {
  const parser = start({ envPrefix: 'P' })
    .argument('--config', { action: 'config' })
    .argument('--cert', { default: 'c', requires: ['key', 'host'] })
    .argument('--key', { default: 'k' })
    .argument('--host')
    .argument('--plain', { ...flag, conflicts: ['cert'] })
    .argument('--json', { ...flag, global: true })
    .command('log', {}, (log) => log.argument('template', { nargs: '?', conflicts: ['json'] }));

  test('defaults neither break a rule nor meet one', () => {
    expect(valuesOf(parser, ['--plain', '--json', 'log'])).toMatchObject({ plain: true, cert: 'c' });
    expect(errorOf(parser, ['--cert', 'c'])).toBe('argument --cert: requires arguments --key, --host');
    expect(errorOf(parser, ['--cert', 'c', '--host', 'h'])).toBe('argument --cert: requires argument --key');
  });

  test('every other source counts, and is named', () => {
    const file = fileWith({ key: 'x' });
    expect(valuesOf(parser, ['--cert', 'c', '--config', file], { P_HOST: 'h' })).toMatchObject({ key: 'x' });
    expect(errorOf(parser, ['--plain'], { P_CERT: 'c' })).toBe(
      'argument --plain: not allowed with argument --cert (--cert from environment variable P_CERT)',
    );
    expect(valuesOf(parser, ['--cert', 'c', '--key', 'k', '--host', 'h'], { P_PLAIN: '0' }).plain).toBe(false);
  });

  test.each([['--json log t'], ['log t --json']])('they reach the parsers above: %s', (line) => {
    expect(errorOf(parser, line.split(' '))).toBe('argument template: not allowed with argument --json');
  });

  test('the line gives no words to a positional that adds its default without them', () => {
    const adding = start()
      .argument('--all', flag)
      .argument('items', { action: 'extend', nargs: '*', default: ['a'], conflicts: ['all'] });
    adding.parseArgs(['--all']);
    expect(adding.effectiveArgv()).toEqual(['--all']);
  });

  test('an unknown dest throws at the first parse, whichever command runs', () => {
    const faulty = start().command('a', {}, (a) => a.argument('--x', { requires: ['dryRun'] }).argument('--dry-run'));
    for (const argv of [[], ['-h']])
      expect(() => faulty.parseArgs(argv)).toThrow(
        /argument --x: requires names 'dryRun', but the dests are .*'dry_run'/,
      );
  });

  test.each([
    [{ requires: 'b' }, 'must be lists of dests'],
    [{ conflicts: [1] }, 'must be lists of dests'],
    [{ conflicts: ['a'] }, 'cannot name its own dest'],
    [{ requires: ['b'], conflicts: ['b'] }, "both requires and conflicts with 'b'"],
  ])('%j throws at once', (options, message) => {
    expect(() => start().argument('-a', options)).toThrow(message);
  });
});
