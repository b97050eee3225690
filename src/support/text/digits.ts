// The digits and spaces of all scripts, which Python takes in a number.
import { lazy } from '../lazy';

// As literals, these would add a millisecond to every start, even if they never ran.
const digit = lazy(() => new RegExp('^\\p{Nd}', 'u'));
const space = lazy(() => new RegExp('^\\p{White_Space}', 'u'));

export function startsWithDigit(text: string): boolean {
  return digit().test(text);
}

export function startsWithSpace(text: string): boolean {
  return space().test(text);
}
