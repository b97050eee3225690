// A child process inherits the variables, so its words can do without the secrets that came from them.
import { ledgerOf } from '../record/ledger';
import { redactorOf } from '../secrets';
import { UnparseError } from '../support/errors';
import type { Request } from './request';

/** The request without those secrets, as long as they are unchanged. */
export function withoutInheritedSecrets(request: Request): Request {
  const redactor = redactorOf([], request.record);
  const inherited = (ledgerOf(request.record)?.levels ?? []).flatMap((ledger) => {
    // A list with `merge` may have typed items beside the variable's.
    const isInherited = (dest: string): boolean =>
      redactor.covers(dest) &&
      request.isUnchanged(dest) &&
      ledger.entry(dest).given.every(({ source }) => source?.kind === 'env');
    const given = ledger.record.steps.filter(({ isGiven }) => isGiven);
    const dests = [...new Set(given.map(({ action }) => action.dest))].filter(isInherited);
    const positionals = given.filter(({ optionString }) => optionString === undefined).map(({ action }) => action.dest);
    const gap = positionals.findIndex((dest) => dests.includes(dest));
    if (gap >= 0 && positionals.slice(gap).some((dest) => !dests.includes(dest)))
      throw new UnparseError(positionals[gap], 'without its word, a later positional would take its place');
    return dests;
  });
  return { ...request, omitted: new Set([...request.omitted, ...inherited]) };
}
