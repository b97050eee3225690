// One cold start by `import`: prints the milliseconds to load, define and parse.
import { createRequire } from 'node:module';

// Importing these would warm up Node's reader of CommonJS exports, which a contender may have to pay for.
const require = createRequire(import.meta.url);
const { checkAnswer, CONTENDERS } = require('./contenders.cjs');
const { ARGV } = require('./usual-line.cjs');

const name = process.argv[2];
const start = process.hrtime.bigint();
const result = CONTENDERS[name].define(await import(name))(ARGV);
const end = process.hrtime.bigint();
checkAnswer(name, result);
console.log(Number(end - start) / 1e6);
