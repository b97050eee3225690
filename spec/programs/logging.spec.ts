// Which one call should a program copy for its log? Each of these logs after its own post-processing, with every
// candidate, and each line is run again in another folder. docs/unparsing.md quotes the score.
import { isDeepStrictEqual } from 'node:util';
import { install, type Place, runIn } from './rerun';

const CANDIDATES = {
  lenient: { lenient: true },
  parsed: { lenient: true, asParsed: true },
  filled: { lenient: true, asParsed: 'filled' },
  standalone: { lenient: true, standalone: true },
  'standalone, parsed': { lenient: true, standalone: true, asParsed: true },
  'standalone, filled': { lenient: true, standalone: true, asParsed: 'filled' },
};
type Candidate = keyof typeof CANDIDATES;
const ALL = Object.keys(CANDIDATES) as Candidate[];

interface Shape extends Place {
  source: string;
  settings?: string;
  typed: string;
  /** What a line must have, or have not, to repeat the run. */
  needs: ('standalone' | 'the parsed values' | 'the filled values' | 'the changed values')[];
}

const DATA = { 'data/train.csv': '1,2\n3,4\n', 'data/test.csv': '5,6\n' };

const SHAPES: Record<string, Shape> = {
  'a trainer that draws a seed and shares its batch among GPUs': {
    source: `parser.argument('--seed', { type: 'int' }).argument('--gpus', { default: '0' })
        .argument('--batch', { type: 'int', default: 64 }).argument('--data', { default: 'data/train.csv' });
      const args = parser.parseArgs();
      args.seed ??= Math.floor(Math.random() * 2 ** 40);
      args.gpus = args.gpus.split(',').map(Number);
      args.batch /= args.gpus.length;
      done({ ...args, data: fs.readFileSync(args.data, 'utf8') });`,
    typed: '--gpus 0,1',
    files: DATA,
    needs: ['standalone', 'the parsed values', 'the filled values'],
  },
  'a trainer that scales its rate and names its run by the clock': {
    source: `parser.argument('--rate', { type: 'float', default: 0.1 }).argument('--nodes', { type: 'int', default: 1 })
        .argument('--name');
      const args = parser.parseArgs();
      args.rate *= args.nodes;
      args.name ??= 'run-' + new Date().toISOString().slice(0, 10);
      done(args);`,
    typed: '--nodes 4',
    needs: ['the parsed values', 'the filled values'],
  },
  'an upscaler with several factors in one word': {
    source: `parser.argument('--scale', { default: '4' }).argument('--train', { default: 'a+b' })
        .argument('--epochs', { type: 'int', default: 300 });
      const args = parser.parseArgs();
      args.scale = args.scale.split('+').map(Number);
      args.train = args.train.split('+');
      done(args);`,
    typed: '--scale 2+3',
    needs: [],
  },
  'a trainer that puts a folder for the model under its output': {
    source: `parser.argument('--model', { choices: ['small', 'large'], default: 'small' })
        .argument('--out', { default: 'runs' });
      const args = parser.parseArgs();
      args.out = path.join(args.out, args.model);
      done({ out: path.resolve(args.out) });`,
    typed: '--model large',
    needs: ['standalone', 'the parsed values'],
  },
  'a trainer whose seed of -1 means a random one': {
    source: `parser.argument('--seed', { type: 'int', default: -1 });
      const args = parser.parseArgs();
      if (args.seed < 0) args.seed = Math.floor(Math.random() * 2 ** 40);
      done(args);`,
    typed: '',
    needs: ['the changed values'],
  },
  'an evaluation that puts objects in the place of names': {
    source: `class Device { constructor(name) { this.name = name; } }
      parser.argument('--device', { default: 'cpu' }).argument('--split', { type: 'path' });
      const args = parser.parseArgs();
      args.device = new Device(args.device);
      args.split = fs.readFileSync(args.split, 'utf8').split('\\n');
      done(args);`,
    typed: '--device gpu --split data/test.csv',
    files: DATA,
    needs: [],
  },
  'a transcriber that takes its own keys out before it passes the rest on': {
    source: `parser.argument('--model', { default: 'small' }).argument('--beams', { type: 'int', default: 5 });
      const args = parser.parseArgs();
      const { model } = args;
      delete args.model;
      done({ model, options: { ...args } });`,
    typed: '--model large',
    needs: ['the parsed values'],
  },
  'an export of the day before, unless a day is given': {
    source: `parser.argument('--day').argument('--from', { default: 'data' });
      const args = parser.parseArgs();
      args.day ??= new Date(Date.now() - 86_400_000).toISOString().slice(0, 10);
      done({ day: args.day, files: fs.readdirSync(args.from) });`,
    typed: '',
    files: DATA,
    needs: ['standalone', 'the filled values'],
  },
  'a merge that takes the first of its files off the list': {
    source: `parser.argument('files', { nargs: '+', type: 'path' });
      const args = parser.parseArgs();
      const base = args.files.shift();
      done({ base, others: args.files });`,
    typed: 'data/train.csv data/test.csv',
    files: DATA,
    needs: ['the parsed values'],
  },
  'a filter with a query in JSON, and settings from a file': {
    source: `parser.argument('--config', { action: 'config' }).argument('--where', { default: '{}' })
        .argument('--limit', { type: 'int' }).argument('source');
      const args = parser.parseArgs();
      args.where = JSON.parse(args.where);
      done({ ...args, source: fs.readFileSync(args.source, 'utf8') });`,
    typed: `--config job.json --where '{"a": 1}' data/train.csv`,
    files: { ...DATA, 'job.json': '{ "limit": 10 }' },
    needs: ['standalone'],
  },
  'a font converter whose action builds objects': {
    source: `class Font extends Action {
        call(_, namespace, file) { namespace.fonts = [...(namespace.fonts ?? []), { file }]; }
      }
      parser.argument('--font', { action: Font, dest: 'fonts', required: true });
      const args = parser.parseArgs();
      for (const font of args.fonts) font.bytes = fs.readFileSync(font.file);
      done(args);`,
    typed: '--font data/test.csv',
    files: DATA,
    needs: ['standalone'],
  },
  'a bot that turns seconds into milliseconds, in a handler': {
    settings: "style: 'node'",
    source: `parser.argument('--token', { secret: true, env: 'BOT_TOKEN' }).command('poll', {}, (poll) =>
        poll.argument('--every', { type: 'int', default: 5 }).argument('--rooms', { delimiter: ',' }).handler((args) => {
          args.every *= 1000;
          done({ ...args });
        }));
      parser.run();`,
    typed: 'poll --rooms a,b',
    env: { BOT_TOKEN: 'a-token-0123' },
    needs: ['the parsed values'],
  },
  'a bot that falls back on the name of its user': {
    source: `parser.argument('--nick').argument('--channel', { action: 'append' });
      const args = parser.parseArgs();
      args.nick ||= process.env.USER + '-bot';
      args.channel = args.channel.map((name) => (name.startsWith('#') ? name : '#' + name));
      done(args);`,
    typed: '--channel dev',
    needs: ['the filled values'],
  },
};

function meets(candidate: Candidate, need: Shape['needs'][number]): boolean {
  const { standalone, asParsed }: any = CANDIDATES[candidate];
  if (need === 'standalone') return standalone === true;
  if (need === 'the filled values') return asParsed !== true;
  return (need === 'the parsed values') === (asParsed !== undefined);
}

const suiting = ({ needs }: Shape) => ALL.filter((candidate) => needs.every((need) => meets(candidate, need)));

test.each(Object.entries(SHAPES))('%s', (_, shape) => {
  const installed = install(shape);
  const env = { ...shape.env, CANDIDATES: JSON.stringify(Object.values(CANDIDATES)) };
  const first = runIn(installed, `p ${shape.typed}`, { ...shape, env }, false);
  expect(first).toMatchObject({ status: 0, stderr: '' });
  const reruns = new Map(
    [...new Set<string>(first.candidates)].map((line) => [line, runIn(installed, line, { env: shape.env }, true)]),
  );
  const repeats = (_: Candidate, at: number) => isDeepStrictEqual(reruns.get(first.candidates[at]).did, first.did);
  expect(ALL.filter(repeats)).toEqual(suiting(shape));
});

test('the call that the manual gives is right for the most of them', () => {
  const score = (candidate: Candidate) => Object.values(SHAPES).filter((one) => suiting(one).includes(candidate));
  expect(Object.fromEntries(ALL.map((candidate) => [candidate, score(candidate).length]))).toEqual({
    lenient: 4,
    parsed: 5,
    filled: 7,
    standalone: 7,
    'standalone, parsed': 8,
    'standalone, filled': 12,
  });
});
