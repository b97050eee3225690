// A refused word may hold the secret of another argument, as a URL holds a token.
import { type Hider, hiddenParts, hiderOf } from '../../secrets/masking';
import { variableOf } from '../../model/naming';
import type { ParseRecord } from '../../record/record';
import { isSecret } from '../../model/settings';
import { host } from '../../support/host';
import { positionsOf } from '../match';

/** The secrets that a parser has met so far, and those that wait in its variables. */
function secretsOf({ definition, match, steps }: ParseRecord): string[] {
  const actions = [...definition.globals, ...definition.actions].filter(isSecret);
  if (actions.length === 0) return [];
  const given = [...match.steps, ...steps].filter(({ action }) => isSecret(action));
  return [
    ...given.flatMap(({ action, words }) => words.flatMap((word) => hiddenParts(action, word))),
    ...actions.flatMap((action) => {
      const name = variableOf(action, definition.envPrefix);
      return hiddenParts(action, (name && host.variable(name)) ?? '');
    }),
  ];
}

export function knownSecretsHider(records: readonly ParseRecord[]): Hider {
  return hiderOf(records.flatMap(secretsOf));
}

/** The plain leftovers that come straight after a secret, as the rest of a passphrase without quotes does. */
export function wordsAfterSecrets({ match }: ParseRecord): string[] {
  const ends = new Set<number | undefined>();
  for (const step of match.steps.filter(({ action }) => isSecret(action))) {
    const { optionString, position, words, isAttached } = step;
    ends.add(optionString ? position + (isAttached ? 0 : words.length) : positionsOf(step, match.separator).at(-1));
  }
  return match.leftovers
    .filter(({ position, isOption }) => !isOption && ends.has(position - 1) && ends.add(position))
    .map(({ word }) => word);
}
