// Gives a subcommand's option what its counterpart in a parser above was given, unless a stronger source has spoken.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { flagForBoolean } from '../../model/actions/boolean-optional';
import { mainFlagOf } from '../../model/naming';
import { isCustom, takesPairs, traitsOf } from '../../model/traits';
import type { OutsideSource, Step } from '../../record/step';
import { counterpartOf } from '../../model/counterparts';
import { lazy } from '../../support/lazy';
import { setValue } from '../../support/properties';
import { isAmong } from '../../values/choices';
import type { Run } from '../run';
import type { Use } from './outside-value';
import { openness } from './precedence';
import type { Offer, Source } from './source';

const trials = lazy((): typeof import('../trial') => require('../trial'));

/** Whether the counterpart's own `type` and `choices` take what an action was given. If not, the two only share a name. */
function suits(counterpart: Action, { action, words }: Step): boolean {
  if (counterpart.type === action.type && counterpart.choices === action.choices) return true;
  return words.every((word) => {
    const tried = trials().trial(
      converterOf(counterpart),
      takesPairs(counterpart) ? word.slice(word.indexOf('=') + 1) : word,
    );
    return tried !== undefined && (counterpart.choices == null || isAmong(counterpart.choices, tried.value));
  });
}

/** The same occurrence of the counterpart; undefined if there is no counterpart, or it cannot say the same. */
function useBelow({ action, optionString, words }: Step, above: Run, run: Run): Use | undefined {
  const counterpart = counterpartOf(action, above.definition, run.definition);
  if (counterpart === undefined) return undefined;
  if (counterpart.optionStrings.includes(optionString!)) return { action: counterpart, optionString, words };
  // A custom action may do something else for each of its flags.
  if (isCustom(counterpart)) return undefined;
  const flag =
    traitsOf(counterpart).gives === 'truth'
      ? flagForBoolean(counterpart, !optionString!.startsWith('--no-'))
      : mainFlagOf(counterpart);
  return flag === undefined ? undefined : { action: counterpart, optionString: flag, words };
}

/** A subcommand that starts from its parent's values copied them before variables and config files were read. */
export function catchUp({ definition, namespace, parent, record }: Run): void {
  if (!definition.startsFromParent || !parent) return;
  const written = new Set([...record.steps.map(({ action }) => action.dest), ...(record.writers?.keys() ?? [])]);
  for (const [key, value] of Object.entries(parent.namespace)) {
    if (!written.has(key) && !definition.defaults.has(key)) setValue(namespace, key, value);
  }
}

/** Hands down what one kind of source has given above; without a kind, what was typed. The nearest parser wins. */
function* offersFromAbove(run: Run, kind: OutsideSource['kind'] | undefined): Generator<Offer> {
  const { definition, namespace } = run;
  for (let above = run.parent; above; above = above.parent) {
    const isOpen = openness(run, kind ?? 'env');
    const handed = above.record.steps.flatMap((step) => {
      const use = step.source?.kind === kind ? useBelow(step, above, run) : undefined;
      // Without a default here, the value above stays as it is.
      return use && Object.hasOwn(namespace, use.action.dest) && isOpen(use.action) ? { step, use } : [];
    });
    const unsuited = new Set(handed.flatMap(({ step, use }) => (suits(use.action, step) ? [] : use.action)));
    for (const { step, use } of handed) {
      if (!unsuited.has(use.action)) yield { actions: [use.action], uses: [use], source: step.source };
    }
    // A flag that is off has no step, but hides weaker sources.
    for (const action of above.record.outside ? above.definition.actions : []) {
      const source = above.record.outside!.get(action.dest);
      const counterpart = source && source.kind === kind && counterpartOf(action, above.definition, definition);
      if (counterpart && isOpen(counterpart) && !unsuited.has(counterpart))
        yield { actions: [counterpart], uses: [], source };
    }
  }
}

export function handedDown(kind: OutsideSource['kind'] | undefined): Source {
  return { offersTo: (run) => offersFromAbove(run, kind) };
}
