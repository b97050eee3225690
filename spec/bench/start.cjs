// One cold start by `require`: prints the milliseconds to load, define and parse.
const { checkAnswer, CONTENDERS } = require('./contenders.cjs');
const { ARGV } = require('./usual-line.cjs');

const name = process.argv[2];
const start = process.hrtime.bigint();
const result = CONTENDERS[name].define(require(name))(ARGV);
const end = process.hrtime.bigint();
checkAnswer(name, result);
console.log(Number(end - start) / 1e6);
