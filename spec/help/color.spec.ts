import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { ArgumentDefaultsHelpFormatter, RawDescriptionHelpFormatter } from '../../src';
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

// The codes are those that CPython 3.15 prints.
describe('with colour', () => {
  const colored = (print: () => string) =>
    withEnv({ FORCE_COLOR: '1' }, print).replace(/\p{Cc}\[([\d;]+)m/gu, (_, code) => `<${code}>`);

  test('errors and warnings', () => {
    const parser = parserWith([['--old', { action: 'store_true', deprecated: true }]]);
    expect(colored(() => parser.tryParse(['--old', '`x`']).stderr).split('\n')).toEqual([
      "p: <1;33>warning:<0> <35>option '--old' is deprecated<0>",
      expect.stringContaining('usage:'),
      'p: <1;35>error:<0> <35>unrecognized arguments: `x`<0>',
      '',
    ]);
    const plain = parserWith([], { color: false, style: 'node' });
    expect(colored(() => plain.tryParse(['x']).stderr)).not.toContain('<');
  });

  test.each([
    ['plain', 'plain <90>(default: <0><33>`a`<0><90>)<0>'],
    ['is %(default)s in %(prog)s', 'is <33>`a`<0> in <33>p<0>'],
    ['run `p -x` or ``p``, %(default)s', 'run <35>p -x<0> or <35>p<0>, <33>`a`<0>'],
    ['a ` alone, %(default)s', 'a ` alone, <33>`a`<0>'],
  ])('the help %j', (help, expected) => {
    const parser = parserWith([['-x', { default: '`a`', help }]], { formatterClass: ArgumentDefaultsHelpFormatter });
    expect(colored(() => parser.formatHelp())).toContain(`  ${expected}\n`);
  });

  test('a description loses the backticks around code, and a banner keeps its own', () => {
    const description = 'See `p`.\n / _` |/ _` |';
    const parser = parserWith([], { description, formatterClass: RawDescriptionHelpFormatter });
    expect(colored(() => parser.formatHelp())).toContain('See <35>p<0>.\n / _` |/ _` |');
    expect(parser.formatHelp()).toContain(description);
  });
});
