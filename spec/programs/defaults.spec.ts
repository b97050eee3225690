// Defaults that a program computes, and values that it fills in after the parse.
import { testPrograms } from './rerun';

testPrograms({
  'defaults from the clock, the user and the folder': {
    source: `parser.addArgument('--seed', { type: 'int', default: Date.now() });
      parser.addArgument('--rate', { type: 'float', default: Math.random() });
      parser.addArgument('--author', { default: process.env.USER });
      parser.addArgument('--root', { default: process.cwd() });
      parser.addArgument('--zone', { default: Intl.DateTimeFormat().resolvedOptions().timeZone });
      parser.addArgument('--meta', { type: 'json', default: { by: process.env.USER } });
      parser.addArgument('targets', { nargs: '*', default: [process.env.USER] });
      done(parser.parseArgs());`,
    line: /^p --seed \d+ --rate \S+ --author me --root \$HERE --zone America\/Denver --meta '{"by":"me"}' me$/,
    outcome: 'repeats',
  },
  'a number and a time by default, without a type': {
    source: `parser.addArgument('--seed', { default: Date.now() });
      parser.addArgument('--at', { default: new Date() });
      done(parser.parseArgs());`,
    line: 'p; # assumed: seed, at',
    outcome: 'says so',
    replayNames: ['seed', 'at'],
  },
  'a variable as a default, for a typed argument': {
    source: `parser.addArgument('--port', { type: 'int', default: process.env.PORT ?? 3000 });
      parser.addArgument('--prefix', { default: process.env.PREFIX ?? '' });
      parser.addArgument('--tags', { nargs: '*', default: process.env.TAGS?.split(',') ?? [] });
      done(parser.parseArgs());`,
    env: { PORT: '8080' },
    later: { env: { PREFIX: 'ci-', TAGS: 'a' } },
    line: "p --port 8080 --prefix '' --tags",
    outcome: 'repeats',
  },
  'an empty list between commas by default, where the later run has items': {
    source: `parser.addArgument('--skip', { type: (word) => word.split(',').filter(Boolean), default: process.env.SKIP?.split(',') ?? [] });
      done(parser.parseArgs());`,
    later: { env: { SKIP: 'slow' } },
    line: "p --skip ''",
    outcome: 'repeats',
  },
  'flags that are on or off by a variable': {
    source: `parser.addArgument('--color', { action: BooleanOptionalAction, default: process.env.USER === 'ci' });
      parser.addArgument('--watch', { action: 'store_true', default: process.env.USER === 'me' });
      parser.addArgument('--no-cache', { action: 'store_false', dest: 'cache', default: process.env.USER !== 'me' });
      done(parser.parseArgs());`,
    line: 'p --no-color --watch --no-cache',
    outcome: 'repeats',
  },
  'a pair of flags for one value': {
    source: `parser.addArgument('--cuda', { action: 'store_true' });
      parser.addArgument('--no-cuda', { action: 'store_false', dest: 'cuda' });
      parser.addArgument('--fast', { action: 'store_const', const: 'fast', dest: 'mode' });
      parser.addArgument('--safe', { action: 'store_const', const: 'safe', dest: 'mode' });
      parser.setDefaults({ cuda: process.env.USER === 'ci', mode: process.env.USER === 'me' ? 'fast' : 'safe' });
      done(parser.parseArgs());`,
    line: 'p --no-cuda --fast',
    outcome: 'repeats',
  },
  'the same pairs in exclusive groups': {
    source: `const [device, mode] = [parser.addMutuallyExclusiveGroup(), parser.addMutuallyExclusiveGroup()];
      device.addArgument('--cuda', { action: 'store_true' });
      device.addArgument('--no-cuda', { action: 'store_false', dest: 'cuda' });
      mode.addArgument('--fast', { action: 'store_const', const: 'fast', dest: 'mode' });
      mode.addArgument('--safe', { action: 'store_const', const: 'safe', dest: 'mode' });
      parser.setDefaults({ cuda: process.env.USER === 'ci', mode: process.env.USER === 'me' ? 'fast' : 'safe' });
      done(parser.parseArgs());`,
    line: 'p --no-cuda --fast',
    outcome: 'repeats',
  },
  'a dry run by default, in an exclusive group': {
    source: `const group = parser.addMutuallyExclusiveGroup();
      group.addArgument('--dry-run', { action: 'store_true' });
      group.addArgument('--force', { action: 'store_true' });
      if (process.env.USER === 'me') parser.setDefaults({ dry_run: true });
      done(parser.parseArgs());`,
    line: 'p --dry-run',
    outcome: 'repeats',
  },
  'a value by default, in an exclusive group': {
    source: `const group = parser.addMutuallyExclusiveGroup();
      group.addArgument('--branch', { default: process.env.USER + '/work' });
      group.addArgument('--tag');
      done(parser.parseArgs());`,
    line: 'p; # assumed: branch',
    outcome: 'says so',
    replayNames: ['branch'],
  },
  'a count and a list that start from the environment': {
    source: `parser.addArgument('-v', { action: 'count', default: Number(process.env.VERBOSE ?? 0) });
      parser.addArgument('-I', { action: 'append', dest: 'include' });
      parser.setDefaults({ include: [process.env.HOME] });
      done(parser.parseArgs());`,
    typed: '-v -I lib',
    env: { VERBOSE: '2' },
    line: 'p -v -I lib; # assumed: v, include',
    outcome: 'says so',
    replayNames: ['v', 'include'],
  },
  'a hidden option with a computed default': {
    source: `parser.addArgument('--run-id', { help: SUPPRESS, default: require('node:crypto').randomUUID() });
      done(parser.parseArgs());`,
    line: 'p; # assumed: run_id',
    outcome: 'says so',
    replayNames: ['run_id'],
  },
  'a map with computed entries': {
    source: `parser.addArgument('--label', { action: 'map', default: { by: process.env.USER } });
      const args = parser.parseArgs();
      args.label.zone ??= process.env.TZ;
      done(args);`,
    typed: '--label a=b',
    line: 'p --label by=me --label a=b --label zone=America/Denver',
    outcome: 'repeats',
  },
  'values that are filled in': {
    source: `parser.addArgument('--seed', { type: 'int' });
      parser.addArgument('--name');
      parser.addArgument('--color', { action: BooleanOptionalAction });
      parser.addArgument('--tag', { action: 'append' });
      parser.addArgument('-v', { action: 'count' });
      parser.addArgument('files', { nargs: '*' });
      const args = parser.parseArgs();
      args.seed ??= require('node:crypto').randomInt(2 ** 30);
      args.name ||= 'run ' + args.seed;
      args.color ??= process.env.USER === 'ci';
      args.tag ??= [];
      args.v ??= 0;
      if (args.files.length === 0) args.files = fs.readdirSync('.');
      done(args);`,
    files: { '-a': '', b: '' },
    line: /^p --seed (\d+) --name 'run \1' --no-color -- -a b$/,
    outcome: 'repeats',
  },
  'a preset that the program applies, and duplicates that it drops': {
    source: `parser.addArgument('--quick', { action: 'store_true' });
      parser.addArgument('--epochs', { type: 'int', default: 100 });
      parser.addArgument('--tag', { action: 'append' });
      const args = parser.parseArgs();
      if (args.quick) args.epochs = Math.min(args.epochs, 2);
      args.tag = new Set(args.tag);
      done(args);`,
    typed: '--quick --tag a --tag b --tag a',
    line: 'p --quick --epochs 2 --tag a --tag b',
    outcome: 'repeats',
  },
  'text that the program turns into numbers, lists and objects': {
    source: `parser.addArgument('--n');
      parser.addArgument('--tags');
      parser.addArgument('--filter');
      const args = parser.parseArgs();
      Object.assign(args, { n: Number(args.n), tags: args.tags?.split(','), filter: JSON.parse(args.filter ?? '{}') });
      done(args);`,
    typed: `--n 0x10 --tags a,b --filter '{"a": 1}'`,
    line: `p --n 16 --tags a,b --filter '{"a": 1}'; # as typed: filter`,
    outcome: 'repeats as typed',
  },
  'the same, and changes that would be made twice, logged as parsed': {
    source: `parser.addArgument('--tags');
      parser.addArgument('--rate', { type: 'float', default: 0.1 });
      parser.addArgument('--out', { type: 'path', default: 'runs' });
      parser.addArgument('command', { nargs: REMAINDER });
      const args = parser.parseArgs();
      Object.assign(args, { tags: args.tags.split(','), rate: args.rate * 4, out: path.join(args.out, 'logs') });
      done({ program: args.command.shift(), ...args }, { asParsed: true });`,
    typed: '--tags a,b echo rm x',
    line: 'p --tags a,b --rate 0.1 --out $HERE/runs echo rm x',
    outcome: 'repeats',
  },
  'a value outside the choices, and a flag that is switched off': {
    source: `parser.addArgument('--device', { choices: ['auto', 'cpu'], default: 'auto' });
      parser.addArgument('--cache', { action: 'store_true', default: true });
      const args = parser.parseArgs();
      if (args.device === 'auto') args.device = process.env.GPU ? 'cuda:0' : 'cpu';
      if (process.env.GPU) args.cache = false;
      done(args);`,
    env: { GPU: '1' },
    line: 'p; # left out: device, cache',
    outcome: 'says so',
    replayNames: ['device', 'cache'],
  },
  'values in an object that was given to the parse': {
    source: `parser.addArgument('--user', { default: 'nobody' });
      parser.addArgument('--tag', { action: 'append' });
      done(parser.parseArgs(undefined, { user: process.env.USER }));`,
    typed: '--tag a',
    line: 'p --user me --tag a',
    outcome: 'repeats',
  },
  'a list in that object, which the line adds to': {
    source: `parser.addArgument('--tag', { action: 'append' });
      done(parser.parseArgs(undefined, { tag: ['base'] }));`,
    typed: '--tag a',
    line: 'p --tag base --tag a; # assumed: tag',
    outcome: 'says so',
    replayNames: ['tag'],
  },
});
