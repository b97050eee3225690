import fc from 'fast-check';
import { inspect } from 'node:util';
import { choosers } from './generated';
import { runs } from './helpers';

/** Checks a property on generated cases, and that enough of them got as far as an assertion. */
export function forCases(count: number, share: number, check: (c) => boolean | undefined) {
  let checked = 0;
  const options = runs(count);
  const property = fc.property(choosers, (makeChooser) => void (checked += Number(check(makeChooser()) ?? 0)));
  fc.assert(property, { ...options, endOnFailure: true });
  expect(checked).toBeGreaterThan(options.numRuns * share);
}

/** Runs `body`, and adds the case to any failure. */
export function explaining(facts: object, body: () => void) {
  try {
    body();
  } catch (error: any) {
    error.message += `\n${inspect(facts, { depth: 12, breakLength: Infinity, compact: true })}`;
    throw error;
  }
}
