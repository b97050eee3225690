// An experiment that draws a seed, saves its run, and can be replayed in another copy of the project:
//   node experiment.mjs points.txt --out result.txt --save run.json
//   node experiment.mjs --replay run.json --out again.txt --rounds 500
import { randomInt } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser({ description: 'Estimate a mean by drawing from the points in a file.' })
  .argument('data', { role: 'input', help: 'a file of numbers' })
  .argument('--out', { role: 'output', metavar: 'FILE', help: 'also write the result there' })
  .argument('--rounds', { type: 'int', default: 100, help: 'how many points to draw' })
  .argument('--seed', { type: 'int', help: 'by default, a random one' })
  .argument('--save', { role: 'output', metavar: 'FILE', help: 'save this run' })
  .argument('--replay', { action: 'replay', root: import.meta.dirname });

const args = parser.parseArgs();
args.seed ??= randomInt(1, 2 ** 31 - 1);
if (args.save) {
  // With `omit`, a replay does not try to save over its own file.
  const run = parser.effectiveRun({ lenient: true, asParsed: 'filled', omit: ['save'] });
  writeFileSync(args.save, JSON.stringify(run, null, 2));
}

const points = readFileSync(args.data, 'utf8').trim().split(/\s+/).map(Number);
let [state, sum] = [args.seed, 0];
for (let round = 0; round < args.rounds; round++) {
  state = (state * 48271) % (2 ** 31 - 1);
  sum += points[state % points.length];
}
const result = `seed ${args.seed}, ${args.rounds} rounds: mean ${sum / args.rounds}\n`;
if (args.out) writeFileSync(args.out, result);
process.stdout.write(result);
