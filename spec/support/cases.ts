import fc from 'fast-check';
import { inspect } from 'node:util';
import { choosers } from './generated';
import { runs } from './helpers';

const MOST_FAILURES = 20;

/**
 * Checks a property on generated cases, and that more than `share` of them got as far as an assertion, which `check`
 * says by returning true. Of the cases that fail, it reports the one with the shortest report.
 */
export function forCases(count: number, share: number, check: (c) => boolean | undefined) {
  const options = runs(count);
  const failures: Error[] = [];
  let checked = 0;
  for (const makeChooser of fc.sample(choosers, options)) {
    try {
      if (check(makeChooser())) checked++;
    } catch (error) {
      if (failures.push(error as Error) === MOST_FAILURES) break;
    }
  }
  if (failures.length > 0) throw failures.sort((left, right) => left.message.length - right.message.length)[0];
  expect(checked).toBeGreaterThan(options.numRuns * share);
}

/** Runs `body`, and adds the case to any failure. */
export function explaining<Result>(facts: object, body: () => Result): Result {
  try {
    return body();
  } catch (error: any) {
    error.message += `\n${inspect(facts, { depth: 12, breakLength: Infinity, compact: true })}`;
    throw error;
  }
}
