import * as lib from '../../src';
import { errorOf, fileWith, valuesOf } from '../support/outcomes';

// Loosely typed, as the JavaScript programs that these stand for.
const { Action, ArgumentParser, HelpFormatter, RawTextHelpFormatter } = lib as any;

test('a program in snake_case parses, and gains the effective line', () => {
  const parser = new ArgumentParser({ prog: 'p', add_help: false, prefix_chars: '+', argument_default: 'none' });
  parser.add_argument_group({ title: 't' }).add_argument('++name');
  parser.add_mutually_exclusive_group({ required: true }).add_argument('+x', { allow_hyphen_values: true });
  parser.add_subparsers({ dest: 'command' }).add_parser('run', { add_help: false }).set_defaults({ level: 1 });
  const args = parser.parse_args(['+x', '+y', 'run']);
  expect({ ...args }).toEqual({ name: 'none', x: '+y', command: 'run', level: 1 });
  expect(parser.get_default('name')).toBe('none');
  expect(parser.format_usage()).toBe('usage: p [++name NAME] +x X {run} ...\n');
  expect(parser.effectiveInvocation()).toMatch(/^p \+\+name none \+x[ =]\+y run$/);
});

test.each([
  ['prefix_chars', 'prefixChars', '+'],
  ['argument_default', 'argumentDefault', 1],
  ['conflict_handler', 'conflictHandler', 'resolve'],
  ['formatter_class', 'formatterClass', RawTextHelpFormatter],
  ['fromfile_prefix_chars', 'fromfilePrefixChars', '@'],
  ['add_help', 'addHelp', false],
  ['allow_abbrev', 'allowAbbrev', false],
  ['exit_on_error', 'exitOnError', false],
  ['suggest_on_error', 'suggestOnError', true],
])('%s and %s are one option and one field', (snake, camel, value) => {
  for (const [given, read] of [
    [snake, camel],
    [camel, snake],
  ]) {
    expect(new ArgumentParser({ [given]: value })[read]).toBe(value);
    expect(Object.assign(new ArgumentParser(), { [given]: value })[read]).toBe(value);
  }
});

test('option_strings and optionStrings are one field', () => {
  const action = new ArgumentParser().add_argument('-a', '--all');
  expect(action.option_strings).toEqual(['-a', '--all']);
  action.option_strings = ['-b'];
  expect(action.optionStrings).toEqual(['-b']);
});

test('a misspelt snake_case key is refused', () => {
  expect(() => new ArgumentParser({ add_hlep: false })).toThrow("unknown option 'add_hlep'");
});

/** A subclass whose method `name` passes the result of `super[name]` through `change`. */
function overriding(Base: any, name: string, change: (result: any) => unknown): any {
  return class extends Base {
    [name](...args: unknown[]) {
      return change(super[name](...args));
    }
  };
}

describe('an override that calls super runs exactly once', () => {
  test.each(['format_help', 'formatHelp'])('%s', (name) => {
    const parser = new (overriding(ArgumentParser, name, (help) => `>${help}`))({ prog: 'p' });
    const help = `>${new ArgumentParser({ prog: 'p' }).formatHelp()}`;
    expect([parser.tryParse(['-h']).stdout, parser.format_help(), parser.formatHelp()]).toEqual([help, help, help]);
  });

  test.each(['convert_arg_line_to_args', 'convertArgLineToArgs'])('%s', (name) => {
    const Parser = overriding(ArgumentParser, name, (words) => [...words, 'end']);
    const parser = new Parser({ fromfile_prefix_chars: '@' }).argument('words', { nargs: '*' });
    expect(valuesOf(parser, [`@${fileWith('a\nb\n')}`])).toEqual({ words: ['a', 'end', 'b', 'end'] });
  });

  test.each(['parse_known_args', 'parseKnownArgs'])('%s', (name) => {
    const Parser = overriding(ArgumentParser, name, ([args, rest]) => [args, [...rest, 'more']]);
    expect(errorOf(new Parser(), ['x'])).toBe('unrecognized arguments: x more');
  });

  describe.each([
    ['_split_lines', 'splitLines', (lines: string[]) => lines.map((line) => `>${line}`), '  -x X  >text\n'],
    ['_fill_text', 'fillText', (text: string) => `>${text}`, '\n>about\n'],
    ['_get_help_string', 'getHelpString', (text: string) => `>${text}`, '  -x X  >text\n'],
    ['_format_action_invocation', 'formatActionInvocation', (text: string) => `>${text}`, '  >-x X  text\n'],
    ['_get_default_metavar_for_optional', 'getDefaultMetavarForOptional', (text: string) => `>${text}`, ' -x >X '],
  ])('in a formatter: %s', (snake, camel, change, expected) => {
    test.each([snake, camel])('%s', (name) => {
      for (const Base of [HelpFormatter, RawTextHelpFormatter]) {
        const formatter_class = overriding(Base, name, change);
        const parser = new ArgumentParser({ description: 'about', add_help: false, formatter_class });
        expect(parser.argument('-x', { help: 'text' }).format_help()).toContain(expected);
      }
    });
  });

  test.each([
    ['format_usage', 'formatUsage'],
    ['formatUsage', 'format_usage'],
  ])('%s, under a subclass that overrides %s', (lower, upper) => {
    const Lower = overriding(ArgumentParser, lower, (text) => `${text}lower `);
    const parser = new (overriding(Lower, upper, (text) => `${text}upper `))({ prog: 'p', add_help: false });
    expect(parser[upper]()).toBe('usage: p\nlower upper ');
    expect(parser[lower]().split(/\s/).sort()).toEqual(['', 'lower', 'p', 'upper', 'usage:']);
  });
});

describe('an override that calls super by the other spelling runs once', () => {
  const crossing = (Base: any, name: string, other: string, calls: string[]): any =>
    class extends Base {
      [name](...args: unknown[]) {
        calls.push(name);
        return super[other](...args);
      }
    };
  const bothWays = (pairs: string[][]) =>
    pairs.flatMap(([snake, camel]) => [
      [snake, camel],
      [camel, snake],
    ]);

  test.each(
    bothWays([
      ['parse_args', 'parseArgs'],
      ['parse_known_args', 'parseKnownArgs'],
      ['format_help', 'formatHelp'],
      ['set_defaults', 'setDefaults'],
    ]),
  )('%s calls %s', (name, other) => {
    for (const called of [name, other]) {
      const calls: string[] = [];
      const parser = new (crossing(ArgumentParser, name, other, calls))();
      parser[called]([]);
      parser[called]([]);
      expect(calls).toEqual([name, name]);
    }
  });

  test.each(bothWays([['_split_lines', 'splitLines']]))('in a formatter, %s calls %s', (name, other) => {
    const calls: string[] = [];
    const parser = new ArgumentParser({ formatterClass: crossing(HelpFormatter, name, other, calls) });
    expect(parser.formatHelp()).toContain('show this help message');
    expect(calls).toEqual([name]);
  });

  test('also after it has thrown', () => {
    const calls: string[] = [];
    const parser = new (crossing(ArgumentParser, 'parse_args', 'parseArgs', calls))({ exitOnError: false });
    expect(() => parser.parseArgs(['x'])).toThrow('unrecognized');
    parser.parseArgs([]);
    expect(calls).toHaveLength(2);
  });
});

test('every camelCase method has a snake_case name, except the chainable ones', () => {
  const parser = new ArgumentParser();
  const instances = [
    ...[parser, parser.addArgumentGroup(), parser.addMutuallyExclusiveGroup(), parser.addArgument('-x')],
    ...[parser.addSubparsers(), new HelpFormatter({ prog: 'p' }), new lib.ReverseArgumentParser(parser, {})],
  ];
  const namesOf = (object: object): string[] =>
    object === Object.prototype
      ? []
      : [...Object.getOwnPropertyNames(object), ...namesOf(Object.getPrototypeOf(object))];
  const withoutTwin = instances.flatMap((instance) =>
    namesOf(Object.getPrototypeOf(instance)).filter((name) => {
      const snake = name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
      return !(snake in instance || `_${snake}` in instance);
    }),
  );
  expect(new Set(withoutTwin)).toEqual(new Set(['exclusiveGroup', 'aroundHandler']));
});

test('the options of commands and of the line have snake_case names', () => {
  const parser = new ArgumentParser({ prog: 'p', dest_case: 'camel', env_prefix: 'APP_' });
  const commands = parser.add_subparsers({ dest: 'command', default_command: 'run', help_command: true });
  commands.add_parser('run').argument('--dry-run', { action: 'store_true' }).argument('--key', { secret: true });
  commands.add_parser('old', { dest_case: 'snake' }).add_argument('--max-jobs');
  expect(valuesOf(parser, ['old'])).toHaveProperty('max_jobs');
  expect(parser.try_parse(['help', 'run'])).toMatchObject({ status: 0, stdout: expect.stringContaining('--dry-run') });
  const args = parser.parse_args(['--dry-run', '--key', 'hunter2']);
  args.dryRun = false;
  expect(parser.effective_invocation({ as_parsed: true, reveal_secrets: true })).toBe('p run --dry-run --key hunter2');
  expect(parser.effective_run({ as_parsed: true, omit: ['key'] }).argv).toEqual(['run', '--dry-run']);
});

test('effective_config takes snake_case options', () => {
  const parser = new ArgumentParser().argument('--config', { action: 'config' }).argument('--name');
  parser.parse_args(['--name', 'a']).name = 'b';
  expect(parser.effective_config({ as_parsed: true })).toEqual({ name: 'a' });
});

test("an action's format_usage is honoured", () => {
  class Flag extends Action {
    format_usage() {
      return this.option_strings.join('|');
    }
  }
  const parser = new ArgumentParser({ prog: 'p' }).argument('-a', '-b', { action: Flag, nargs: 0 });
  expect(parser.formatUsage()).toBe('usage: p [-h] [-a|-b]\n');
});

test('_print_message on an instance gets all that is printed', () => {
  const parser = new ArgumentParser({ prog: 'p' });
  const printed: string[] = [];
  parser._print_message = (message: string) => printed.push(message);
  expect(parser.tryParse(['x'])).toMatchObject({ status: 2, stderr: '' });
  expect(printed).toEqual(['usage: p [-h]\n', 'p: error: unrecognized arguments: x\n']);
});
