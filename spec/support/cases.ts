import fc from 'fast-check';
import { inspect } from 'node:util';
import { type Chooser, choosers, replaying } from './chooser';
import { runs } from './helpers';

type Check = (c: any) => boolean | undefined;

const MOST_TRIES = 1000;

/** The first line of a message, without the names in it. */
const kindOf = (error: Error) => error.message.split('\n')[0].replace(/'[^']*'/g, '');

/** The failure of a plainer case that fails in the same way. It is found by dropping choices, and by lowering them. */
function shrink(check: Check, { made }: Chooser, error: Error): Error {
  let tries = 0;
  const adopt = (choices: number[]): boolean => {
    if (tries++ >= MOST_TRIES) return false;
    const c = replaying(choices);
    try {
      check(c);
    } catch (other: any) {
      if (kindOf(other) !== kindOf(error) || other.message.length >= error.message.length) return false;
      [made, error] = [c.made, other];
      return true;
    }
    return false;
  };
  for (let before: Error | undefined; before !== error;) {
    before = error;
    for (let at = 0; at < made.length; at++) {
      if (made[at] === 0) continue;
      // A lower choice may need fewer later ones, such as those of an argument that is no longer there.
      const lowered = (to: number, dropped: number) => [...made.slice(0, at), to, ...made.slice(at + 1 + dropped)];
      if (adopt(lowered(0, 0))) continue;
      for (let dropped = 0; dropped < 16 && !adopt(lowered(made[at] - 1, dropped));) dropped++;
    }
  }
  return error;
}

/**
 * Checks a property on generated cases, and that more than `share` of them got as far as an assertion, which `check`
 * says by returning true.
 */
export function forCases(count: number, share: number, check: Check) {
  const options = runs(count);
  let checked = 0;
  for (const makeChooser of fc.sample(choosers, options)) {
    const c = makeChooser();
    try {
      if (check(c)) checked++;
    } catch (error) {
      throw shrink(check, c, error as Error);
    }
  }
  expect(checked).toBeGreaterThan(options.numRuns * share);
}

/** Runs `body`, and adds the case to any failure. */
export function explaining<Result>(facts: object, body: () => Result): Result {
  try {
    return body();
  } catch (error: any) {
    const text = `\n${inspect(facts, { depth: 12, breakLength: Infinity, compact: true })}`;
    // Jest prints one or the other, by the kind of error.
    [error.stack, error.message] = [
      error.stack.replace(error.message, () => error.message + text),
      error.message + text,
    ];
    throw error;
  }
}
