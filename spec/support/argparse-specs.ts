// Random parsers, as plain data, with only what Python's argparse has.
import { Action, BooleanOptionalAction, REMAINDER, SUPPRESS } from '../../src';
import type { Chooser } from './chooser';

export const HOSTILE = [
  ...['', ' ', 'a b', '-', '-x', '--', '--flag', '-O2', '-5', '@x', '+x', '=', 'a=b', "it's", '"q"', '$HOME', '`id`'],
  ...['$(id)', '*', '~', '!!', '#c', 'a;b', 'x\\', 'l1\nl2', 'a\tb', '\r', '\x1b[0m', '{a,b}', 'é', '文件', '😀', '%s'],
];

/** Its value depends on another argument's, at the moment that it runs. */
class Scaled extends Action {
  call(_parser, namespace, values) {
    namespace[this.dest] = `${values}*${namespace.alpha}`;
  }
}

/** Sets another argument's value too. */
class Preset extends Action {
  constructor(options) {
    super({ ...options, nargs: 0 });
  }
  call(_parser, namespace, _values, optionString) {
    namespace[this.dest] = optionString;
    namespace.beta = 'preset';
  }
}

class Gather extends Action {
  call(_parser, namespace, values) {
    namespace[this.dest] = [...(namespace[this.dest] ?? []), { values }];
  }
}

export const TYPES = {
  none: { words: ['a', 'b', 'go', ...HOSTILE], values: ['a', 'dflt', '-d', ''] },
  int: { type: 'int', words: ['0', '7', '-3', '+5', '1_0'], values: [0, 7, -3] },
  float: { type: 'float', words: ['1.5', '-0', '-0.25', 'nan', 'inf', '-1e999', '1e21'], values: [0.5, -0, -Infinity] },
  json: { type: 'json', words: ['null', '1', '-1', '"x"', '[1,{"a":-0}]'], values: [1, { a: 1 }] },
  plusOne: { type: (word) => word.length + 1, words: ['a', 'abc', '-x', ''], values: [2, 5] },
  pair: { type: (word) => ({ parts: word.split('=') }), words: ['a=b', 'c', '-d=e'], values: [{ parts: ['z'] }] },
};

const FLAGS = [
  ['-a', '--alpha'],
  ['--beta', '-b'],
  ['--gam-ma'],
  ['-d'],
  ['-eta'],
  ['--alps'],
  ['-1'],
  ['-f', '--fig'],
];
const DESTS = ['alpha', 'beta', 'shared', 'one'];
const COMMANDS = ['go', 'stop', 'b'];

/** Notes the words that an argument may be given. They are hidden, to keep reports short. */
export const withWords = (argument: object, words: string[]): any =>
  Object.defineProperty(argument, 'words', { value: words, configurable: true });

function valueOptions(c: Chooser, isPositional: boolean, allowsCustom: boolean) {
  const { type, words, values } =
    TYPES[c.pick(['none', 'none', 'int', 'float', 'json', ...(allowsCustom ? ['plusOne', 'pair'] : [])])];
  const action = c.pick(['store', 'store', 'store', 'append', 'extend', ...(allowsCustom ? [Scaled, Gather] : [])]);
  const nargs =
    action === 'extend'
      ? c.pick(['+', '*', 2])
      : c.pick([undefined, undefined, '?', '*', '+', 1, 2, ...(c.oneIn(3) ? [REMAINDER] : [])]);
  const item = () => (nargs === undefined || nargs === '?' ? c.pick(values) : c.some(2, () => c.pick(values)));
  const options: any = { action, ...(type && { type }), ...(nargs !== undefined && { nargs }) };
  if (nargs === '?' && !isPositional && c.oneIn(2)) options.const = c.pick(values);
  if (c.oneIn(8)) options.default = SUPPRESS;
  else if (c.oneIn(2)) options.default = action === 'append' ? c.some(1, item) : action === Gather ? [] : item();
  if (action === 'store' && nargs === undefined && c.oneIn(6)) options.default = words[0];
  if (!isPositional && c.oneIn(10)) options.allowHyphenValues = true;
  return withWords({ options }, words);
}

function flagOptions(c: Chooser, allowsCustom: boolean) {
  const action = c.pick([
    'store_true',
    'store_false',
    'store_const',
    'append_const',
    'count',
    BooleanOptionalAction,
    ...(allowsCustom ? [Preset] : []),
  ]);
  const options: any = { action };
  if (action === 'store_const' || action === 'append_const') options.const = c.pick(['a', 7, true]);
  if (c.oneIn(4))
    options.default = c.oneIn(3)
      ? SUPPRESS
      : ({ count: 1, append_const: ['a'] }[action] ?? (action === 'store_const' ? 'a' : true));
  return { options };
}

/** A parser that Python's argparse could have. */
export function argparseSpec(c: Chooser, allowsCustom: boolean, depth = 0, commandOdds = 3): any {
  const groups = c.some(2, () => ({ required: c.oneIn(3) }));
  const firstFlag = c.below(FLAGS.length);
  const options = c
    .some(5, () => undefined)
    .map((_, index) => {
      const argument: any = c.oneIn(3) ? flagOptions(c, allowsCustom) : valueOptions(c, false, allowsCustom);
      argument.names = FLAGS[(firstFlag + index) % FLAGS.length];
      // Only actions that hold the same kind of value share a dest, as in any program that works.
      const holds =
        { append: 'list', extend: 'list', append_const: 'list', count: 'count' }[argument.options.action] ??
        (argument.options.action === Gather ? 'list' : undefined);
      if (holds) argument.options.dest = c.oneIn(2) ? holds : `${holds}${index}`;
      else if (c.oneIn(4)) argument.options.dest = c.pick(DESTS);
      if (groups.length > 0 && c.oneIn(3)) argument.group = c.below(groups.length);
      else if (c.oneIn(10)) argument.options.required = true;
      if (c.oneIn(12)) argument.options.help = SUPPRESS;
      return argument;
    });
  const positionals = c
    .some(3, () => undefined)
    .map((_, index) => {
      const argument: any = valueOptions(c, true, allowsCustom);
      const { action, nargs } = argument.options;
      argument.names = [
        action === 'store' || action === Scaled
          ? ['one', 'two', 'third-one'][index]
          : c.oneIn(3)
            ? 'list'
            : `items${index}`,
      ];
      if (groups.length > 0 && (nargs === '?' || nargs === '*') && c.oneIn(4)) argument.group = c.below(groups.length);
      return argument;
    });
  const commands =
    depth < 2 && c.oneIn(commandOdds)
      ? COMMANDS.slice(0, 1 + c.below(3)).map((name) => ({ name, spec: argparseSpec(c, allowsCustom, depth + 1) }))
      : [];
  return {
    settings: { allowAbbrev: !c.oneIn(4), ...(c.oneIn(6) && { fromfilePrefixChars: '@' }) },
    groups,
    arguments: [...options, ...positionals],
    defaults: c.oneIn(5) ? { [c.pick(['handler', 'beta'])]: c.pick(['h1', 'h2']) } : {},
    commands,
    subparsers: { required: c.oneIn(2), ...(c.oneIn(2) && { dest: c.oneIn(4) ? 'command' : `command${depth}` }) },
  };
}
