// What a line cannot promise, and how much of it a saved run can tell.
import { testPrograms } from './rerun';

testPrograms({
  'an absent value and an off flag, which variables set there': {
    settings: "envPrefix: 'APP'",
    source: `parser.addArgument('--proxy');
      parser.addArgument('--debug', { action: 'store_true' });
      done(parser.parseArgs());`,
    later: { env: { APP_PROXY: 'theirs', APP_DEBUG: '1' } },
    line: 'p',
    outcome: 'beyond a line',
  },
  'the same, as computed defaults': {
    source: `parser.addArgument('--proxy', { default: process.env.PROXY });
      parser.addArgument('--batch', { action: 'store_true', default: process.env.USER === 'ci' });
      done(parser.parseArgs());`,
    later: { env: { PROXY: 'theirs' } },
    line: 'p',
    outcome: 'beyond a line',
    replayNames: ['proxy', 'batch'],
  },
  'a converter that looks its word up outside': {
    source: `parser.addArgument('--owner', { type: (word) => (word === 'self' ? process.env.USER : word) });
      done(parser.parseArgs());`,
    typed: '--owner self',
    line: 'p --owner self',
    outcome: 'beyond a line',
    replayNames: ['owner'],
  },
  'a file whose contents have changed': {
    source: `const file = path.join(__dirname, 'prompt.txt');
      fs.writeFileSync(file, process.env.USER);
      parser.addArgument('--prompt', { type: (name) => fs.readFileSync(name, 'utf8'), default: file });
      done(parser.parseArgs());`,
    line: /^p --prompt \/.*prompt.txt$/,
    outcome: 'beyond a line',
    replayNames: ['prompt'],
  },
  'a secret that was typed': {
    source: `parser.addArgument('--key', { secret: true });
      done(parser.parseArgs());`,
    typed: '--key hunter2',
    line: "p --key '***'",
    outcome: 'beyond a line',
    replayNames: ['key'],
  },
});
