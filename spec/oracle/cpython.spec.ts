// Compares parses, their effects and help with real CPython. Try more with, say, RUNS=5000 SEED=7 npx jest spec/oracle
import fc from 'fast-check';
import { runs } from '../support/helpers';
import { CHOSEN_CASES } from './chosen-cases';
import { startCPython } from './cpython';
import { differences } from './differences';
import { outcomeOf } from './outcome';
import type { Case } from './program';
import { convertingCase, crowdedCase, randomCase, spellingCase } from './random-cases';

const BATCH = 50;
const NO_TIME_LIMIT = 2 ** 31 - 1;

const cpython = startCPython();
afterAll(() => cpython.stop());

/** Fails with the smallest program that differs. Returns the share of parses that gave values. */
async function compare(cases: Case[]): Promise<number> {
  const found = [];
  let [parses, successes] = [0, 0];
  for (let start = 0; start < cases.length; start += BATCH) {
    const batch = cases.slice(start, start + BATCH);
    const answer = cpython.outcomesOf(batch);
    const ours = batch.map(outcomeOf);
    for (const [index, theirs] of (await answer).entries()) {
      const program = JSON.stringify(batch[index].program);
      found.push(...differences(batch[index], ours[index], theirs).map((one) => ({ program, ...one })));
      const outcomes = 'parses' in theirs ? theirs.parses.flat() : [];
      parses += outcomes.length;
      successes += outcomes.filter((outcome) => 'values' in outcome).length;
    }
  }
  expect(found.sort((left, right) => left.program.length - right.program.length)[0]).toBeUndefined();
  return successes / parses;
}

test.each([
  ['chosen corners', () => CHOSEN_CASES],
  ['random programs', () => fc.sample(randomCase, runs(250))],
  ['each call of a converter or action, and the files that it leaves', () => fc.sample(convertingCase, runs(300))],
  ['crowds of positionals', () => fc.sample(crowdedCase, runs(150))],
  ['numbers, quoting and suggestions', () => fc.sample(spellingCase, runs(80))],
])(
  'agrees with CPython on %s',
  async (_, cases) => {
    // Lines that only ever failed would agree too easily.
    expect(await compare(cases())).toBeGreaterThan(0.15);
  },
  NO_TIME_LIMIT,
);
