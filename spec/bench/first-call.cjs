// One job in a new process, for this library or a commander. Prints its milliseconds, loading included.
const { checkAnswer, CONTENDERS } = require('./contenders.cjs');
const { ARGV, COMMANDS, LINE } = require('./usual-line.cjs');

const [job, name] = process.argv.slice(2);
const isOurs = name === 'effective-argparse';
const define = () => CONTENDERS[isOurs ? name : 'commander'].define(require(name));

function ourCommands() {
  const { ArgumentParser } = require(name);
  const parser = new ArgumentParser({ prog: 'tool' });
  for (const command of COMMANDS) parser.command(command, { help: command, load: () => require('./command.cjs') });
  return parser.run([COMMANDS[100], '--jobs', '8', 'app']);
}

async function commanderCommands() {
  const program = new (require(name).Command)('tool');
  let result;
  for (const command of COMMANDS) {
    program
      .command(command)
      .description(command)
      .argument('<target>', 'what to work on')
      .option('-j, --jobs <count>', 'how many at once', Number, 1)
      .option('-o, --output <folder>', 'where to write')
      .option('--force', 'overwrite')
      .action((target, { jobs }) => (result = `${target} ${jobs}`));
  }
  await program.parseAsync([COMMANDS[100], '--jobs', '8', 'app'], { from: 'user' });
  return result;
}

/** Loaded after the timing, since it would load parts of Node that a contender has to pay for. */
const assert = () => require('node:assert');

/** Each job, and the check of its answer. */
const JOBS = {
  parse: [() => define()(ARGV), (result) => checkAnswer(isOurs ? name : 'commander', result)],
  line: [
    () => {
      const parse = define();
      parse(ARGV);
      return parse.parser.effectiveInvocation();
    },
    (line) => assert().strictEqual(line, LINE),
  ],
  help: [
    () => (isOurs ? define().parser.formatHelp() : define().parser.helpInformation()),
    (help) => assert().match(help, /^usage: pack [^]*--external/i),
  ],
  commands: [isOurs ? ourCommands : commanderCommands, (result) => assert().strictEqual(result, 'app 8')],
};

const [work, check] = JOBS[job];
const start = process.hrtime.bigint();
Promise.resolve(work()).then((result) => {
  const end = process.hrtime.bigint();
  check(result);
  console.log(Number(end - start) / 1e6);
});
