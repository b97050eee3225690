// Each contender defines the usual options with its library, and returns a function that parses a line.
const { EXPECTED, OPTIONS } = require('./usual-line.cjs');

const flagsOf = ({ name, short }) => (short ? [`-${short}`, `--${name}`] : [`--${name}`]);

function argparse({ ArgumentParser }, add, parse) {
  const parser = new ArgumentParser({ prog: 'pack' });
  const kinds = { text: {}, number: { type: 'int' }, flag: { action: 'store_true' }, list: { action: 'append' } };
  for (const option of OPTIONS) {
    parser[add](...flagsOf(option), { ...kinds[option.kind], default: option.fallback, help: option.name });
  }
  parser[add]('files', { nargs: '*' });
  return Object.assign((argv) => parser[parse](argv), { parser });
}

function commander({ Command }) {
  const program = new Command('pack').argument('[files...]');
  const converters = { number: Number, list: (item, list = []) => [...list, item] };
  for (const option of OPTIONS) {
    const flags = flagsOf(option).join(', ') + (option.kind === 'flag' ? '' : ' <value>');
    const converter = converters[option.kind];
    program.option(flags, option.name, ...(converter ? [converter] : []), option.fallback);
  }
  return Object.assign((argv) => [program.parse(argv, { from: 'user' }).opts(), program.args], { parser: program });
}

function yargs(library) {
  const parser = (library.default ?? library)().scriptName('pack').strictOptions();
  const types = { text: 'string', number: 'number', flag: 'boolean', list: 'string' };
  for (const { name, short, kind, fallback } of OPTIONS) {
    const extra = {
      ...(fallback !== undefined && { default: fallback }),
      ...(kind === 'list' && { array: true, nargs: 1 }),
    };
    parser.option(name, { alias: short, type: types[kind], describe: name, ...extra });
  }
  return (argv) => parser.parseSync(argv);
}

function parseArgs(util) {
  const options = {};
  for (const { name, short, kind, fallback } of OPTIONS) {
    options[name] = { type: kind === 'flag' ? 'boolean' : 'string', multiple: kind === 'list' };
    if (short) options[name].short = short;
    if (fallback !== undefined) options[name].default = kind === 'flag' ? fallback : String(fallback);
  }
  return (args) => util.parseArgs({ args, options, allowPositionals: true });
}

/** It has no types, so its numbers are converted here, outside the timing. */
function withNumbers({ values, positionals }) {
  const numbers = OPTIONS.filter(({ name, kind }) => kind === 'number' && name in values);
  return {
    ...values,
    ...Object.fromEntries(numbers.map(({ name }) => [name, Number(values[name])])),
    files: positionals,
  };
}

/** By the name under which each is loaded. `values` turns a result into the form of `EXPECTED`. */
exports.CONTENDERS = {
  'effective-argparse': { define: (library) => argparse(library, 'addArgument', 'parseArgs'), values: (args) => args },
  argparse: {
    define: (library) => argparse(library.default ?? library, 'add_argument', 'parse_args'),
    values: (args) => args,
  },
  commander: { define: commander, values: ([options, files]) => ({ ...options, files }) },
  yargs: { define: yargs, values: (args) => ({ ...args, files: args._ }) },
  'node:util': { define: parseArgs, values: withNumbers },
};

exports.checkAnswer = (name, result) => {
  const values = exports.CONTENDERS[name].values(result);
  const answer = Object.fromEntries(Object.keys(EXPECTED).map((key) => [key, values[key] ?? undefined]));
  require('node:assert').deepStrictEqual(answer, EXPECTED, `${name} gave a wrong answer`);
};
