// A child process inherits the variables, so its words can do without the secrets that came from them.
import { levelsOf } from '../record/record';
import { redactorOf } from '../secrets';
import { UnparseError } from '../support/errors';
import type { Request } from './request';

/** The request without those secrets, as long as they are unchanged. */
export function withoutInheritedSecrets(request: Request): Request {
  const levels = levelsOf(request.record);
  const redactor = redactorOf([], request.record);
  const inherited = levels.flatMap(({ steps }) => {
    const given = steps.filter(({ isGiven }) => isGiven);
    const found = given.filter(
      ({ action, source }) =>
        source?.kind === 'env' && redactor.covers(action.dest) && request.isUnchanged(action.dest),
    );
    const gap = found.find(({ optionString }) => optionString === undefined);
    const isFollowed = given
      .slice(given.indexOf(gap!))
      .some((step) => step.optionString === undefined && !found.includes(step));
    if (gap && isFollowed)
      throw new UnparseError(gap.action.dest, 'without its word, a later positional would take its place');
    return found.map(({ action }) => action.dest);
  });
  return { ...request, omitted: new Set([...request.omitted, ...inherited]) };
}
