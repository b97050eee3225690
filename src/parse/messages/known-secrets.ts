// A refused word may hold the secret of another argument, as a URL holds a token.
import { type Hider, hiddenParts, hiderOf } from '../../secrets/masking';
import { variableOf } from '../../model/naming';
import type { ParseRecord } from '../../record/record';
import { isSecret } from '../../model/settings';
import { host } from '../../support/host';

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
