import { testPrograms } from './rerun';

testPrograms({
  'ms, typed and by default': {
    source: `const ms = require('ms');
      parser.addArgument('--timeout', { type: ms, default: ms(process.env.TIMEOUT ?? '1m') });
      parser.addArgument('--every', { type: ms, default: '5s' });
      parser.addArgument('--grace', { type: ms, format: ms });
      done(parser.parseArgs());`,
    typed: '--grace 90s',
    env: { TIMEOUT: '2m' },
    line: 'p --timeout 120000 --every 5s --grace 90s',
    outcome: 'repeats',
  },
  'ms, capped by the program': {
    source: `const ms = require('ms');
      parser.addArgument('--timeout', { type: ms, format: (value) => ms(value, { long: true }) });
      const args = parser.parseArgs();
      args.timeout = Math.min(args.timeout, Number(process.env.LIMIT ?? Infinity));
      done(args);`,
    typed: '--timeout 1h',
    env: { LIMIT: '600000' },
    line: "p --timeout '10 minutes'",
    outcome: 'repeats',
  },
  'seconds, scaled by the converter and then filled in': {
    source: `parser.addArgument('--wait', { type: (word) => word * 1000 });
      const args = parser.parseArgs();
      args.wait ??= process.env.USER === 'ci' ? 60_000 : 5000;
      done(args);`,
    line: 'p; # left out: wait',
    outcome: 'says so',
    replayNames: ['wait'],
  },
  'a duration that needs its unit, with a default in milliseconds': {
    source: `const duration = (word) => (/^\\d+s$/.test(word) ? parseInt(word) * 1000 : parser.error('like 30s'));
      parser.addArgument('--wait', { type: duration, default: process.env.USER === 'ci' ? 60_000 : 30_000 });
      done(parser.parseArgs());`,
    line: 'p; # assumed: wait',
    outcome: 'says so',
    replayNames: ['wait'],
  },
  'bytes, with a format that rounds': {
    source: `const bytes = require('bytes');
      parser.addArgument('--limit', { type: bytes, format: bytes });
      parser.addArgument('--chunk', { type: bytes, format: bytes });
      const args = parser.parseArgs();
      args.chunk ??= Math.floor(args.limit / Number(process.env.WORKERS ?? 1));
      done(args);`,
    typed: '--limit 1536mb',
    env: { WORKERS: '7' },
    line: 'p --limit 1.5GB --chunk 230087533',
    outcome: 'repeats',
  },
  'semver: a version that is raised, and a range that is used': {
    source: `const semver = require('semver');
      parser.addArgument('--to', { type: semver.parse });
      parser.addArgument('--from', { type: semver.coerce });
      parser.addArgument('--engines', { type: (word) => new semver.Range(word) });
      const args = parser.parseArgs();
      args.to ??= semver.parse(require(path.resolve('package.json')).version).inc('minor');
      done({ to: args.to.version, from: args.from.version, engines: args.engines.test('20.1.0') });`,
    typed: "--from v1 --engines '>=18 <21'",
    files: { 'package.json': '{"version": "1.4.2"}' },
    later: { files: { 'package.json': '{"version": "9.0.0"}' } },
    line: "p --to 1.5.0 --from v1 --engines '>=18 <21'",
    outcome: 'repeats',
  },
  'a file mode in octal, filled in from the environment': {
    source: `parser.addArgument('--mode', { type: (word) => parseInt(word, 8) });
      const args = parser.parseArgs();
      args.mode ??= process.env.USER === 'me' ? 0o644 : 0o600;
      done(args);`,
    line: 'p; # left out: mode',
    outcome: 'says so',
    replayNames: ['mode'],
  },
  'the same with a format': {
    source: `parser.addArgument('--mode', { type: (word) => parseInt(word, 8), format: (mode) => mode.toString(8) });
      const args = parser.parseArgs();
      args.mode ??= process.env.USER === 'me' ? 0o644 : 0o600;
      done(args);`,
    line: 'p --mode 644',
    outcome: 'repeats',
  },
  'patterns, typed and built': {
    source: `parser.addArgument('--only', { type: RegExp });
      parser.addArgument('--skip', { type: (word) => new RegExp(word, 'i'), action: 'append', default: [] });
      const args = parser.parseArgs();
      args.only ??= new RegExp('^/home/' + process.env.USER + '$');
      if (process.env.USER === 'me') args.skip.push(/\\.bak$/i);
      done(args);`,
    typed: "--skip '\\d+'",
    line: "p --only '^\\/home\\/me$' --skip '\\d+' --skip '\\.bak$'",
    outcome: 'repeats',
  },
  'a pattern whose flags no word gives': {
    source: `parser.addArgument('--only', { type: RegExp });
      const args = parser.parseArgs();
      if (process.env.IGNORE_CASE) args.only = new RegExp(args.only, 'i');
      done(args);`,
    typed: '--only a',
    env: { IGNORE_CASE: '1' },
    line: 'p --only a; # as typed: only',
    outcome: 'says so',
    replayMayDiffer: ['only'],
  },
  'lists between commas: sorted, by default, as numbers and as a Set': {
    source: `const list = (word) => word.split(',');
      parser.addArgument('--tags', { type: list });
      parser.addArgument('--users', { type: list, default: ['root', process.env.USER] });
      parser.addArgument('--ports', { type: (word) => list(word).map(Number), default: [80, process.env.USER.charCodeAt(0)] });
      parser.addArgument('--skip', { type: (word) => new Set(list(word)) });
      const args = parser.parseArgs();
      args.tags.sort();
      if (process.env.USER === 'me') args.skip.add('slow');
      done(args);`,
    typed: '--tags b,a --skip net',
    line: 'p --tags a,b --users root,me --ports 80,109 --skip net,slow',
    outcome: 'repeats',
  },
  'keywords for numbers that the converter picks': {
    source: `const or = (keyword, pick) => (word) => (word === keyword ? pick() : Number(word));
      parser.addArgument('--seed', { type: or('random', () => require('node:crypto').randomInt(2 ** 30)) });
      parser.addArgument('--jobs', { type: or('auto', () => Number(process.env.CORES)), default: 'auto' });
      parser.addArgument('--level', { type: (word) => ['debug', 'info', 'warn'].indexOf(word) });
      done(parser.parseArgs());`,
    typed: '--seed random --level warn',
    env: { CORES: '8' },
    later: { env: { CORES: '2' } },
    line: /^p --seed \d+ --jobs 8 --level warn$/,
    outcome: 'repeats',
  },
  'zod: coercion, transforms and an object': {
    source: `const { z } = require('zod');
      parser.addArgument('--port', { type: z.coerce.number().int().max(65535) });
      parser.addArgument('--ratio', { type: z.string().transform((word) => parseFloat(word) / 100) });
      parser.addArgument('--at', { type: z.coerce.date() });
      parser.addArgument('--tls', { type: z.stringbool(), default: process.env.USER === 'me' });
      const retry = z.object({ times: z.number(), wait: z.number().default(1) });
      parser.addArgument('--retry', { type: z.string().transform((word) => JSON.parse(word)).pipe(retry) });
      const args = parser.parseArgs();
      args.port ??= Number(process.env.PORT);
      if (process.env.PORT) args.retry.wait = 5;
      done(args);`,
    typed: `--ratio 15% --at '2024-03-14 09:30' --retry '{"times": 3}'`,
    env: { PORT: '8080' },
    line: `p --port 8080 --ratio 15% --at 2024-03-14T15:30:00.000Z --tls true --retry '{"times":3,"wait":5}'`,
    outcome: 'repeats',
  },
  'zod: a transformed value that the program changes': {
    source: `const { z } = require('zod');
      parser.addArgument('--ratio', { type: z.string().transform((word) => parseFloat(word) / 100), default: '10%' });
      const args = parser.parseArgs();
      if (process.env.CANARY) args.ratio /= 2;
      done(args);`,
    env: { CANARY: '1' },
    line: 'p; # left out: ratio',
    outcome: 'says so',
    replayNames: ['ratio'],
  },
  'a URL that gets a parameter, a big number and bytes in hex': {
    source: `parser.addArgument('--api', { type: (word) => new URL(word) });
      parser.addArgument('--wei', { type: BigInt, default: 10n ** BigInt(process.env.USER === 'me' ? 20 : 1) });
      parser.addArgument('--salt', { type: (word) => Buffer.from(word, 'hex'), format: (salt) => salt.toString('hex') });
      const args = parser.parseArgs();
      if (!args.api.searchParams.has('user')) args.api.searchParams.set('user', process.env.USER);
      args.salt ??= require('node:crypto').randomBytes(4);
      done({ ...args, api: args.api.href });`,
    typed: '--api https://example.org/v1',
    line: /^p --api 'https:\/\/example.org\/v1\?user=me' --wei 100000000000000000000 --salt [0-9a-f]{8}$/,
    outcome: 'repeats',
  },
  'random bytes without a format': {
    source: `parser.addArgument('--salt', { type: (word) => Buffer.from(word, 'hex') });
      const args = parser.parseArgs();
      args.salt ??= require('node:crypto').randomBytes(8);
      done(args);`,
    line: 'p; # left out: salt',
    outcome: 'says so',
    replayNames: ['salt'],
  },
  'a class of its own, with private state and a text': {
    source: `class Size {
        #sides;
        constructor(word) { this.#sides = word.split('x').map(Number); }
        fit(most) { this.#sides = this.#sides.map((side) => Math.min(side, most)); }
        toString() { return this.#sides.join('x'); }
      }
      parser.addArgument('--size', { type: (word) => new Size(word) });
      const args = parser.parseArgs();
      args.size.fit(Number(process.env.SCREEN ?? 9999));
      done({ size: String(args.size) });`,
    typed: '--size 1920x1080',
    env: { SCREEN: '1280' },
    line: 'p --size 1280x1080',
    outcome: 'repeats',
  },
  'a name that picks a function, and one picked by default': {
    source: `const sorters = { up: (a, b) => a - b, down: (a, b) => b - a };
      parser.addArgument('--rows', { type: (name) => sorters[name] });
      parser.addArgument('--columns', { type: (name) => sorters[name], default: sorters[process.env.ORDER ?? 'up'] });
      const { rows, columns } = parser.parseArgs();
      done({ rows: [1, 2].sort(rows), columns: [1, 2].sort(columns) });`,
    typed: '--rows down',
    env: { ORDER: 'down' },
    line: 'p --rows down; # assumed: columns',
    outcome: 'says so',
    replayNames: ['columns'],
  },
  'an async converter, awaited into the result': {
    source: `parser.addArgument('--user', { type: async (name) => ({ name }) });
      const args = parser.parseArgs();
      args.user.then((user) => done(Object.assign(args, { user }), { asParsed: true }));`,
    typed: '--user ann',
    line: 'p --user ann',
    outcome: 'repeats',
  },
});
