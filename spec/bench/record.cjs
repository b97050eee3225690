// What the record of a parse costs where a converter reads a JSON file. Run with --expose-gc.
const { strictEqual } = require('node:assert');
const { readFileSync } = require('node:fs');
const { ArgumentParser } = require('effective-argparse');

const [what, path] = process.argv.slice(2);
const read = (word) => JSON.parse(readFileSync(word, 'utf8'));
const parser = new ArgumentParser({ prog: 'load' });
parser.addArgument('--data', { type: read });

function milliseconds(work) {
  const start = performance.now();
  const rows = work();
  const end = performance.now();
  strictEqual(rows.at(-1).id, rows.length - 1);
  return end - start;
}

function heapUsed() {
  globalThis.gc();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The megabytes that stay on the heap, with only the last outcome of `work` held. */
function megabytesKept(times, work) {
  const before = heapUsed();
  let last;
  for (let count = 0; count < times; count++) last = work();
  const kept = heapUsed() - before;
  strictEqual(last[0].id, 0);
  return kept / 1e6;
}

const parse = () => parser.tryParse(['--data', path]).args.data;
const MEASURES = {
  'converter time': () => milliseconds(() => read(path)),
  'parse time': () => milliseconds(parse),
  'one value': () => megabytesKept(1, () => read(path)),
  'one parse': () => megabytesKept(1, parse),
  '200 parses': () => megabytesKept(200, parse),
};
console.log(MEASURES[what]());
