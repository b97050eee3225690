// Replays of programs that parse twice, and of a config option that has a dest.
import { rmSync } from 'node:fs';
import { replayable, saved } from '../runs/replayable';
import { fileWith, valuesOf } from '../support/outcomes';

describe('a program that adds arguments by what it has parsed', () => {
  const MODEL = ['--model', { default: 'linear' }];
  const addFor = (parser: any, { model }: any) =>
    model === 'tree'
      ? parser.argument('--depth', { type: 'int', default: 1 }).argument('--tag', { nargs: '+' })
      : parser;

  /** Each runs its passes, and gives the last parser and its result. */
  const PROGRAMS: [string, (argv: string[]) => [any, object]][] = [
    [
      'with one parser',
      (argv) => {
        const parser = replayable([MODEL]);
        return [parser, addFor(parser, parser.parseKnownArgs(argv)[0]).parseArgs(argv)];
      },
    ],
    [
      'with two parsers, which both leave words over',
      (argv) => {
        const [first, parser] = [replayable([MODEL]), replayable([MODEL])];
        return [parser, addFor(parser, first.parseKnownArgs(argv)[0]).parseKnownArgs(argv)[0]];
      },
    ],
    [
      'and parses only the leftovers again',
      (argv) => {
        const parser = replayable([MODEL]);
        const [args, rest] = parser.parseKnownArgs(argv);
        return [parser, addFor(parser, args).parseArgs(rest, args)];
      },
    ],
  ];

  test.each(PROGRAMS)('%s gives each pass the saved words that it knows', (_, program) => {
    const [first, values] = program(['--model', 'tree', '--tag', 'a', 'b']);
    let file = fileWith(first.effectiveRun());
    for (const typed of [[], ['--depth', '5']]) {
      const [parser, args] = program(['--replay', file, ...typed]);
      expect([{ ...args }, parser.warnings]).toEqual([{ ...values, depth: typed.length > 0 ? 5 : 1 }, []]);
      file = fileWith(parser.effectiveRun());
    }
  });

  test('may add subcommands and positionals', () => {
    const program = (argv: string[]) => {
      const parser = replayable([['--plugin']]);
      const [{ plugin }] = parser.parseKnownArgs(argv);
      parser.addSubparsers({ dest: 'command' }).addParser(plugin).argument('file').argument('--to');
      return [parser, { ...parser.parseArgs(argv) }];
    };
    const [first, values] = program(['--plugin', 'zip', 'zip', 'a', '--to', 'b']);
    expect(program(['--replay', fileWith(first.effectiveRun())])[1]).toEqual(values);
  });

  test('is still told in its last pass of a flag that has gone', () => {
    const file = fileWith(PROGRAMS[0][1](['--model', 'tree'])[0].effectiveRun());
    const parser = replayable([MODEL]);
    expect(parser.parseKnownArgs(['--replay', file])[1]).toEqual(['--depth', '1']);
    expect(() => parser.parseArgs(['--replay', file])).toThrow('no longer an option');
  });

  test('differs from one that parses once, for which parseKnownArgs reports such a flag', () => {
    const file = saved(replayable([MODEL, ['--depth']]), ['--depth', '2']);
    expect(() => replayable([MODEL]).parseKnownArgs(['--replay', file])).toThrow('no longer an option');
  });
});

test('a config option with a dest gets its saved path, which is not read', () => {
  const tool = () =>
    replayable([['--config', { action: 'config', dest: 'config' }], ['--x'], ['--key', { secret: true }]]);
  const path = fileWith({ x: '1' });
  const file = saved(tool(), ['--config', path]);
  rmSync(path);
  const parser = tool();
  expect([valuesOf(parser, ['--replay', file]), parser.warnings]).toEqual([{ config: path, x: '1' }, []]);
  expect(parser.sources().config).toEqual({ kind: 'replay', detail: file });
  expect(parser.effectiveRun().values.config).toBe(path);
  expect(valuesOf(parser, ['--replay', file, '--config', '']).config).toBe('');
});
