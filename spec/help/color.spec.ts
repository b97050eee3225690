import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { build, choosers, specOf } from '../support/generated';
import { parserWith, runs, withEnv } from '../support/helpers';
import { programWith, run } from '../support/outcomes';

function isColored(parser: any, isTTY: boolean, variables: Record<string, string> = {}): boolean {
  let text = '';
  withEnv({ TERM: 'xterm', ...variables }, () => parser.printHelp({ isTTY, write: (more: string) => (text += more) }));
  return text.includes('\x1b[');
}

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { TERM: 'dumb' }, false],
  [true, { NO_COLOR: '1' }, false],
  [true, { NO_COLOR: '' }, true],
  [false, { FORCE_COLOR: '1' }, true],
  [true, { FORCE_COLOR: '0' }, false],
  [true, { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
])('on a terminal: %s, with %j, coloured: %s', (isTTY, variables, expected) => {
  expect(isColored(parserWith(), isTTY, variables)).toBe(expected);
});

test('`color: false` wins over everything, in subcommands too', () => {
  const parser = parserWith([], { color: false });
  for (const one of [parser, parser.addSubparsers().addParser('sub')]) {
    expect(isColored(one, true, { FORCE_COLOR: '1' })).toBe(false);
  }
});

test('colour changes nothing about the layout', () => {
  fc.assert(
    fc.property(choosers, fc.integer({ min: 20, max: 120 }), (chooser, columns) => {
      const parser = build(specOf(chooser(), false));
      const helpWith = (FORCE_COLOR: string) =>
        withEnv({ COLUMNS: `${columns}`, FORCE_COLOR }, () => parser.formatHelp());
      expect(helpWith('1')).not.toBe(helpWith('0'));
      expect(stripVTControlCharacters(helpWith('1'))).toBe(helpWith('0'));
    }),
    runs(100),
  );
});

test('an error is plain when only standard output is a terminal', () => {
  const program = programWith(`process.stdout.isTTY = true; parser.parseArgs();`);
  const variables = { TERM: 'xterm' };
  expect(run([process.execPath, program, '--help'], variables).stdout).toContain('\x1b[');
  expect(run([process.execPath, program, '--oops'], variables).stderr).toMatch(/^usage: p \[-h\]\n/);
});
