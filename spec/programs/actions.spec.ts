// Custom actions, subcommands, global options and leftovers.
import { testPrograms } from './rerun';

const DEFINE = `class Define extends Action {
    call(_, namespace, word) {
      const [key, value] = word.split('=');
      namespace[this.dest] = { ...namespace[this.dest], [key]: value };
    }
  }`;

testPrograms({
  'an action that collects pairs, and one that keeps the order of several flags': {
    source: `${DEFINE}
      class Step extends Action {
        call(_, namespace, word, flag) { namespace.steps = [...(namespace.steps ?? []), [flag, word]]; }
      }
      parser.addArgument('-D', { action: Define, dest: 'macros' });
      for (const flag of ['--crop', '--blur']) parser.addArgument(flag, { action: Step, dest: 'steps', type: 'int' });
      done(parser.parseArgs());`,
    typed: '--blur 1 -DA=1 --crop 2 --blur 3 -D B=2',
    line: 'p --blur 1 -D A=1 --crop 2 --blur 3 -D B=2',
    outcome: 'repeats',
  },
  'pairs that the program adds to': {
    source: `${DEFINE}
      parser.addArgument('-D', { action: Define, dest: 'macros', default: {} });
      const args = parser.parseArgs();
      args.macros.BY ??= process.env.USER;
      done(args);`,
    typed: '-DA=1',
    line: 'p -D A=1; # as typed: macros',
    outcome: 'says so',
    replayMayDiffer: ['macros'],
  },
  'the same, with an inverse': {
    source: `${DEFINE}
      class Both extends Define {
        unparse(namespace) {
          return Object.entries(namespace[this.dest]).map((pair) => ({ optionString: '-D', values: [pair.join('=')] }));
        }
      }
      parser.addArgument('-D', { action: Both, dest: 'macros', default: {} });
      const args = parser.parseArgs();
      args.macros.BY ??= process.env.USER;
      done(args);`,
    typed: '-DA=1',
    line: 'p -D A=1 -D BY=me',
    outcome: 'repeats',
  },
  'pairs on top of a computed default': {
    source: `${DEFINE}
      parser.addArgument('-D', { action: Define, dest: 'macros', default: { BY: process.env.USER } });
      done(parser.parseArgs());`,
    typed: '-DA=1',
    line: 'p -D A=1; # assumed: macros',
    outcome: 'says so',
    replayNames: ['macros'],
  },
  'an action that takes its default from a variable': {
    source: `class FromVariable extends Action {
        constructor(options) { super({ ...options, default: process.env[options.dest.toUpperCase()] }); }
        call(_, namespace, word) { namespace[this.dest] = word; }
      }
      parser.addArgument('--user', { action: FromVariable });
      done(parser.parseArgs());`,
    line: 'p; # assumed: user',
    outcome: 'says so',
    replayNames: ['user'],
  },
  'an action that resolves its path, and one that reads a local time': {
    source: `const storing = (convert) => class extends Action {
        call(_, namespace, word) { namespace[this.dest] = convert(word); }
      };
      parser.addArgument('--out', { action: storing(path.resolve) });
      parser.addArgument('--at', { action: storing((word) => new Date(word)) });
      done(parser.parseArgs());`,
    typed: '--out dist --at 2024-03-14T09:30',
    line: 'p --out dist --at 2024-03-14T09:30; # assumed: out, at',
    outcome: 'says so',
    replayNames: ['out', 'at'],
  },
  'an action that sets other values from the environment': {
    source: `class Auto extends Action {
        call(_, namespace) { Object.assign(namespace, { [this.dest]: true, jobs: Number(process.env.CORES), by: process.env.USER }); }
      }
      parser.addArgument('--auto', { action: Auto, nargs: 0, default: false });
      parser.addArgument('--jobs', { type: 'int', default: 1 });
      parser.addArgument('--by');
      done(parser.parseArgs());`,
    typed: '--auto',
    env: { CORES: '8' },
    later: { env: { CORES: '2' } },
    line: 'p --auto --jobs 8 --by me',
    outcome: 'repeats',
  },
  'an action that loads other values from a file': {
    source: `class Load extends Action {
        call(_, namespace, file) { Object.assign(namespace, JSON.parse(fs.readFileSync(file, 'utf8')), { [this.dest]: file }); }
      }
      parser.addArgument('--preset', { action: Load });
      parser.addArgument('--rate', { type: 'float', default: 1 });
      parser.addArgument('--depth', { type: 'int', default: 1 });
      const { preset, rate, depth, extra } = parser.parseArgs();
      done({ preset: [preset, extra], rate, depth });`,
    typed: '--preset fast.json --depth 3',
    files: { 'fast.json': '{"rate": 0.5, "depth": 2, "extra": 0}' },
    later: { files: { 'fast.json': '{"rate": 0.9, "depth": 9, "extra": 1}' } },
    line: 'p --preset fast.json --depth 3 --rate 0.5; # assumed: preset',
    outcome: 'says so',
    replayNames: ['extra'],
  },
  'subcommands with handlers, an alias, and defaults at each level': {
    source: `parser.addArgument('--root', { type: 'path', default: '.' });
      const remote = parser.addSubparsers().addParser('remote').addSubparsers();
      for (const [name, alias] of [['add', 'a'], ['remove', 'rm']]) {
        const command = remote.addParser(name, { aliases: [alias] });
        command.addArgument('name', { nargs: '?', default: process.env.USER });
        command.addArgument('--wait', { type: require('ms') });
        command.setDefaults({ run: (args) => ({ ...args, run: name }) });
      }
      const args = parser.parseArgs();
      args.wait ??= process.env.USER.charCodeAt(0);
      done(args.run(args));`,
    typed: 'remote rm',
    line: 'p --root $HERE remote rm --wait 109 me',
    outcome: 'repeats',
  },
  'a subcommand that the program picks': {
    source: `const commands = parser.addSubparsers({ dest: 'command' });
      commands.addParser('watch');
      commands.addParser('build');
      const args = parser.parseArgs();
      args.command ??= process.env.USER === 'me' ? 'watch' : 'build';
      done(args);`,
    line: 'p watch',
    outcome: 'repeats',
  },
  'a default command that depends on the user': {
    source: `const commands = parser.addSubparsers({ dest: 'command', defaultCommand: process.env.USER === 'me' ? 'watch' : 'build' });
      for (const name of ['watch', 'build']) commands.addParser(name).addArgument('dir', { type: 'path' });
      done(parser.parseArgs());`,
    typed: 'src',
    line: 'p watch $HERE/src',
    outcome: 'repeats',
  },
  "a subcommand's default for its parent's option": {
    source: `parser.addArgument('--region', { default: 'none' });
      parser.addSubparsers({ dest: 'command' }).addParser('deploy').setDefaults({ region: process.env.TZ });
      done(parser.parseArgs());`,
    typed: 'deploy',
    line: 'p deploy; # assumed: region',
    outcome: 'says so',
    replayNames: ['region'],
  },
  'options that subcommands share through a parent': {
    source: `const common = new ArgumentParser({ addHelp: false });
      common.addArgument('--user', { default: process.env.USER });
      common.addArgument('--since', { type: (word) => new Date(word), default: new Date(0) });
      const commands = parser.addSubparsers({ dest: 'command', required: true });
      for (const name of ['list', 'prune']) commands.addParser(name, { parents: [common] });
      done(parser.parseArgs());`,
    typed: 'prune --since 2024-03-14T09:30',
    line: 'p prune --user me --since 2024-03-14T15:30:00.000Z',
    outcome: 'repeats',
  },
  'a chain with global options and an async handler': {
    settings: "destCase: 'camel'",
    source: `parser
        .argument('-v', { action: 'count', default: 0, global: true })
        .argument('--work-tree', { type: path.resolve, default: '.', global: true })
        .argument('--seed', { default: Date.now(), global: true })
        .argument('--hook', { type: (file) => fs.readFileSync(file, 'utf8'), global: true })
        .command('push', {}, (push) =>
          push.argument('--dry-run', { action: 'store_true' }).argument('remote', { nargs: '?' }).handler(async (args) => {
            args.remote ??= await Promise.resolve(process.env.USER);
            done(args);
          }),
        )
        .run();`,
    typed: '-v push --work-tree src -v --dry-run --hook pre.sh',
    files: { 'pre.sh': 'one' },
    later: { files: { 'pre.sh': 'two' } },
    line: 'p -vv --work-tree $HERE/src --hook pre.sh push --dry-run me; # assumed: seed, hook',
    outcome: 'says so',
    replayNames: ['seed', 'hook'],
  },
  'a wrapper that passes words on': {
    source: `parser.addArgument('--image', { default: process.env.USER + ':latest' });
      const [args, rest] = parser.parseKnownArgs();
      done({ ...args, rest });`,
    typed: `--rm -e 'A=$B c' "it's" '' '*'`,
    line: /^p --image me:latest --rm -e 'A=\$B c' .* '' '\*'$/,
    outcome: 'repeats',
  },
  'a parser in front that takes some options': {
    source: `const early = new ArgumentParser({ addHelp: false });
      early.addArgument('--profile');
      const [known, rest] = early.parseKnownArgs();
      parser.addArgument('--jobs', { type: 'int', default: known.profile === 'big' ? 16 : 1 });
      done(parser.parseArgs(rest, known));`,
    typed: '--profile big',
    line: 'p --jobs 16; # assumed: profile',
    outcome: 'says so',
    replayNames: ['profile'],
  },
  'plugins that add options between two parses': {
    source: `parser.addArgument('--plugin', { action: 'append', default: [] });
      for (const name of parser.parseKnownArgs()[0].plugin) parser.addArgument('--' + name, { default: process.env.USER });
      done(parser.parseArgs());`,
    typed: '--plugin s3 --plugin ssh --ssh host',
    line: 'p --plugin s3 --plugin ssh --s3 me --ssh host',
    outcome: 'repeats',
    // The first parse replays, and has none of their options yet.
  },
  'a list before positionals and a subcommand, from a file': {
    source: `parser.addArgument('--config', { action: 'config' });
      parser.addArgument('--build', { action: 'extend', nargs: '+' });
      parser.addArgument('packages', { nargs: '*' });
      const all = parser.addSubparsers({ dest: 'command' }).addParser('run-all');
      all.addArgument('--sync', { action: BooleanOptionalAction });
      all.addArgument('times', { type: 'int' });
      done(parser.parseArgs());`,
    typed: '--config c.json x run-all --no-sync 1',
    files: { 'c.json': '{"build": ["a", ""]}' },
    line: 'p --build=a --build= x run-all --no-sync 1',
    outcome: 'repeats',
  },
});
