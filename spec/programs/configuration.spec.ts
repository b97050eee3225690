// Variables, config files, @files and secrets.
import { testPrograms } from './rerun';

const DOTENV = `require('dotenv').config({ quiet: true });`;

testPrograms({
  'variables, with others set there': {
    settings: "envPrefix: 'APP'",
    source: `parser.addArgument('--jobs', { type: 'int', default: 1 });
      parser.addArgument('--wait', { type: require('ms'), default: '1s' });
      parser.addArgument('--out', { type: 'path' });
      parser.addArgument('--sync', { action: BooleanOptionalAction, default: true });
      parser.addArgument('--debug', { action: 'store_true' });
      parser.addArgument('--tag', { action: 'append' });
      done(parser.parseArgs());`,
    env: { APP_JOBS: '4', APP_OUT: 'dist', APP_DEBUG: 'yes', APP_TAG: 'a,b' },
    later: { env: { APP_JOBS: '9', APP_WAIT: '1h', APP_SYNC: '0', APP_DEBUG: '0', APP_TAG: 'c' } },
    line: 'p --jobs 4 --wait 1s --out $HERE/dist --sync --debug --tag a --tag b',
    outcome: 'repeats',
  },
  'a default config file, with another there': {
    source: `parser.addArgument('--config', { action: 'config', default: 'p.json' });
      parser.addArgument('--limit', { type: require('bytes') });
      parser.addArgument('--since', { type: (word) => new Date(word) });
      parser.addArgument('--note');
      const deploy = parser.addSubparsers({ dest: 'command' }).addParser('deploy');
      deploy.addArgument('--set', { action: 'map', type: 'int' });
      deploy.addArgument('--force', { action: 'store_true' });
      done(parser.parseArgs());`,
    typed: 'deploy',
    files: { 'p.json': '{"limit": "1mb", "since": "2024-03-14 09:30", "deploy": {"set": {"a": 1}}}' },
    later: { files: { 'p.json': '{"note": "theirs", "deploy": {"force": true}}' } },
    line: "p --config '' --limit 1mb --since 2024-03-14T15:30:00.000Z deploy --set a=1",
    outcome: 'repeats',
  },
  'no config file here, and one in the home folder there': {
    source: `parser.addArgument('--config', { action: 'config', default: ['~/.p.json', 'p.json'], global: true });
      parser.addSubparsers({ dest: 'command' }).addParser('clean').addArgument('--all', { action: 'store_true' });
      done(parser.parseArgs());`,
    typed: 'clean',
    later: { files: { 'home/.p.json': '{"clean": {"all": true}}' } },
    line: "p --config '' clean",
    outcome: 'repeats',
  },
  'a config file of its own making, through setDefaults': {
    source: `parser.addArgument('--rate', { type: 'float' });
      parser.addArgument('--wait', { type: require('ms') });
      parser.addArgument('--layers', { type: 'int', nargs: '+' });
      parser.addArgument('--amp', { action: 'store_true' });
      parser.addArgument('--plugin', { action: 'append' });
      parser.addArgument('--port');
      parser.setDefaults(require('yaml').parse(fs.readFileSync('p.yaml', 'utf8')));
      done(parser.parseArgs());`,
    files: { 'p.yaml': '{ rate: 1e-3, wait: 5s, layers: [8, 4], amp: true, plugin: [a], port: 80 }' },
    later: { files: { 'p.yaml': '{ rate: 1, wait: 9, layers: [1], plugin: [b], port: 443 }' } },
    line: 'p --rate 0.001 --wait 5s --layers 8 4 --amp; # assumed: plugin, port',
    outcome: 'says so',
    replayNames: ['plugin', 'port'],
  },
  'the same, merged in after the parse': {
    source: `parser.addArgument('--rate', { type: 'float' });
      parser.addArgument('--wait', { type: require('ms') });
      parser.addArgument('--plugin', { action: 'append' });
      const args = parser.parseArgs();
      for (const [key, value] of Object.entries(require(path.resolve('p.json')))) args[key] ??= value;
      done(args);`,
    files: { 'p.json': '{"rate": 0.5, "wait": 5000, "plugin": ["a"]}' },
    later: { files: { 'p.json': '{"rate": 1, "wait": 9, "plugin": ["b"]}' } },
    line: 'p --rate 0.5 --wait 5000 --plugin a',
    outcome: 'repeats',
  },
  'an @file': {
    settings: "fromfilePrefixChars: '@'",
    source: `parser.addArgument('--out', { type: 'path' });
      parser.addArgument('--to');
      done(parser.parseArgs());`,
    typed: '@args.txt',
    files: { 'args.txt': '--out\ndist\n--to=@team\n' },
    later: { files: { 'args.txt': '--out\nelse\n', team: '--out\nelse\n' } },
    line: 'p --out $HERE/dist --to=@team',
    outcome: 'repeats',
  },
  'dotenv, with another file there': {
    source: `${DOTENV}
      parser.addArgument('--host', { env: 'HOST' });
      parser.addArgument('--port', { type: Number, default: Number(process.env.PORT) });
      done(parser.parseArgs());`,
    files: { '.env': 'HOST=dev\nPORT=3000' },
    later: { files: { '.env': 'HOST=live\nPORT=80' } },
    line: 'p --host dev --port 3000',
    outcome: 'repeats',
  },
  'a secret that dotenv has set': {
    source: `${DOTENV}
      parser.addArgument('--key', { secret: true, env: 'KEY' });
      done(parser.parseArgs());`,
    files: { '.env': 'KEY=hunter2' },
    line: 'p --key "${KEY:?}"',
    outcome: 'stops',
    error: 'KEY',
    replayNames: ['key'],
  },
  'a secret that the shell has there too': {
    source: `parser.addArgument('--key', { secret: true, env: 'KEY' });
      done(parser.parseArgs());`,
    env: { KEY: 'a $b "c"' },
    later: { env: { KEY: 'a $b "c"' } },
    line: 'p --key "${KEY:?}"',
    outcome: 'repeats',
  },
});
