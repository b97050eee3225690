// Runs one case at one size, and prints its milliseconds, cold and warm, and the bytes that it keeps. Needs --expose-gc.
const { ArgumentParser } = require('effective-argparse');

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const flagOf = (index) => `--option-${index}-name`;

function listParser() {
  const parser = new ArgumentParser({ prog: 'p' });
  parser.addArgument('--item', { action: 'append' });
  parser.addArgument('files', { nargs: '*' });
  return parser;
}

function optionsParser(size) {
  const parser = new ArgumentParser({ prog: 'p' });
  for (let index = 0; index < size; index++) parser.addArgument(flagOf(index), { help: 'sets one of the many values' });
  return parser;
}

function commandsParser(size) {
  const parser = new ArgumentParser({ prog: 'p' });
  const commands = parser.addSubparsers({ dest: 'command' });
  for (let index = 0; index < size; index++)
    commands.addParser(`command-${index}`, { help: 'does one job' }).addArgument('--x');
  return parser;
}

const appended = (size) => times(size, (index) => `--item=${index}`);
const files = (size) => times(size, (index) => `file-${index}`);
const occurrences = (text, part) => text.split(part).length - 1;

function parsing(argv, dest) {
  const parser = listParser();
  return [() => parser.parseArgs(argv), (args) => args[dest].length];
}

function unparsing(argv, part) {
  const parser = listParser();
  parser.parseArgs(argv);
  return [() => parser.effectiveInvocation(), (line) => occurrences(line, part)];
}

function abbreviating(size) {
  const parser = optionsParser(size);
  const argv = times(size, (index) => `--option-${index}-=x`);
  return [() => parser.parseArgs(argv), (args) => Object.values(args).filter(Boolean).length];
}

const helping = (parser, part) => [() => parser.formatHelp(), (help) => occurrences(help, part)];

/** The smaller size, and for a size the work and a count of its result that has to equal the size. */
const CASES = {
  'parse appended options': [20_000, (size) => parsing(appended(size), 'item')],
  'parse positionals': [20_000, (size) => parsing(files(size), 'files')],
  'unparse appended options': [20_000, (size) => unparsing(appended(size), ' --item ')],
  'unparse positionals': [20_000, (size) => unparsing(files(size), ' file-')],
  'define options': [200, (size) => [() => optionsParser(size), (parser) => Object.keys(parser.parseArgs([])).length]],
  'define subcommands': [
    200,
    (size) => [() => commandsParser(size), (parser) => occurrences(parser.formatUsage(), 'command-')],
  ],
  'help for options': [200, (size) => helping(optionsParser(size), 'sets one')],
  'help for subcommands': [200, (size) => helping(commandsParser(size), 'does one')],
  'abbreviated options': [200, abbreviating],
};
exports.SIZES = Object.fromEntries(Object.entries(CASES).map(([name, [size]]) => [name, size]));

function heapBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The time of one run in a new process, as a program pays it. A tiny run first has loaded what is needed. */
function firstRun(prepare, size) {
  prepare(2)[0]();
  const [work, count] = prepare(size);
  const start = performance.now();
  const result = work();
  const milliseconds = performance.now() - start;
  if (count(result) !== size) throw new Error(`a wrong answer at size ${size}`);
  return milliseconds;
}

/** The mean time once the code is optimized. */
function warmRun(prepare, size) {
  const [work] = prepare(size);
  const mean = (milliseconds) => {
    const start = performance.now();
    let runs = 0;
    for (; runs < 3 || performance.now() - start < milliseconds; runs++) work();
    return (performance.now() - start) / runs;
  };
  mean(200);
  return mean(300);
}

/** What one run leaves on the heap, as a mean over enough of them to drown the noise. */
function keptBytes(prepare, size, copies) {
  const works = times(copies, () => prepare(size)[0]);
  const before = heapBytes();
  const results = works.map((work) => work());
  return (heapBytes() - before) / Math.min(results.length, works.length);
}

if (require.main === module) {
  const [[smaller, prepare], size] = [CASES[process.argv[2]], Number(process.argv[3])];
  const [first, warm] = [firstRun(prepare, size), warmRun(prepare, size)];
  console.log(
    JSON.stringify({ first, warm, bytes: keptBytes(prepare, size, (smaller < 1000 ? 80_000 : 400_000) / size) }),
  );
}
