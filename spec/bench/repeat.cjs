// Prints the microseconds of one warm parse or, given `invocation`, of one effectiveInvocation().
const { strictEqual } = require('node:assert');
const { checkAnswer, CONTENDERS } = require('./contenders.cjs');
const { ARGV } = require('./usual-line.cjs');

const LINE =
  'pack --output build --format cjs --target node20 --platform node --name app --level info --jobs 8 --port 8080 ' +
  '--retries 3 --minify --verbose --define A=1 --define B=2 a.ts b.ts c.ts';
const BATCH = 100;

/** The mean over a stretch that is long enough to include garbage collection. */
function microseconds(work, milliseconds) {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < milliseconds; count += BATCH) for (let i = 0; i < BATCH; i++) work();
  return ((performance.now() - start) * 1000) / count;
}

const [name, what] = process.argv.slice(2);
const parse = CONTENDERS[name].define(require(name));
checkAnswer(name, parse(ARGV));
const work = what === 'invocation' ? () => parse.parser.effectiveInvocation() : () => parse(ARGV);
microseconds(work, 1000);
console.log(microseconds(work, 400));
if (what === 'invocation') strictEqual(work(), LINE);
else checkAnswer(name, work());
