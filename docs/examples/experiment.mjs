// An experiment that draws a seed, saves its run, and can be replayed with a change:
//   node experiment.mjs points.txt --save run.json
//   node experiment.mjs --replay run.json --rounds 500
import { randomInt } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ArgumentParser } from 'effective-argparse';

const readPoints = (word) => ({
  path: resolve(word),
  points: readFileSync(word, 'utf8').trim().split(/\s+/).map(Number),
});

const parser = new ArgumentParser({ description: 'Estimate a mean by drawing from the points in a file.' });
parser.addArgument('data', { type: readPoints, format: ({ path }) => path, help: 'a file of numbers' });
parser.addArgument('--rounds', { type: 'int', default: 100, help: 'how many points to draw' });
parser.addArgument('--seed', { type: 'int', help: 'by default, a random one' });
parser.addArgument('--save', { metavar: 'FILE', help: 'save this run' });
parser.addArgument('--replay', { action: 'replay' });

const args = parser.parseArgs();
args.seed ??= randomInt(1, 2 ** 31 - 1);
// Without `omit`, a replay would save over its own file.
if (args.save) writeFileSync(args.save, JSON.stringify(parser.effectiveRun({ omit: ['save'] }), null, 2));

const { points } = args.data;
let [state, sum] = [args.seed, 0];
for (let round = 0; round < args.rounds; round++) {
  state = (state * 48271) % (2 ** 31 - 1);
  sum += points[state % points.length];
}
console.log(`seed ${args.seed}, ${args.rounds} rounds: mean ${sum / args.rounds}`);
