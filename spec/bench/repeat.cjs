// Prints the microseconds of one warm parse or, given `invocation`, of one effectiveInvocation().
const { strictEqual } = require('node:assert');
const { checkAnswer, CONTENDERS } = require('./contenders.cjs');
const { ARGV, LINE } = require('./usual-line.cjs');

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
