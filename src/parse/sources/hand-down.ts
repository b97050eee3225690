// Gives a subcommand's option what its twin in a parser above was given, unless a stronger source has spoken.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { flagForBoolean } from '../../model/actions/boolean-optional';
import { mainFlagOf } from '../../model/naming';
import { kindOf, takesPairs } from '../../model/traits';
import { type OutsideSource, Step } from '../../record/step';
import { counterpartOf } from '../../model/counterparts';
import { lazy } from '../../support/lazy';
import { setValue } from '../../support/properties';
import { isAmong } from '../../values/choices';
import type { Run } from '../run';
import { execute, openness } from './offers';
import type { Use } from './outside-value';

const trials = lazy((): typeof import('../trial') => require('../trial'));

/** Whether the twin's own `type` and `choices` take what an action was given. If not, the two only share a name. */
function suits(twin: Action, { action, words }: Step): boolean {
  if (twin.type === action.type && twin.choices === action.choices) return true;
  return words.every((word) => {
    const tried = trials().trial(converterOf(twin), takesPairs(twin) ? word.slice(word.indexOf('=') + 1) : word);
    return tried !== undefined && (twin.choices == null || isAmong(twin.choices, tried.value));
  });
}

/** The same occurrence of the twin; undefined if there is no twin, or it cannot say the same. */
function useBelow({ action, optionString, words }: Step, above: Run, run: Run): Use | undefined {
  const twin = counterpartOf(action, above.definition, run.definition);
  if (twin === undefined) return undefined;
  if (twin.optionStrings.includes(optionString!)) return { action: twin, optionString, words: [...words] };
  // A custom action may do something else for each of its flags.
  if (kindOf(twin) === 'custom') return undefined;
  const flag = kindOf(twin) === 'boolean' ? flagForBoolean(twin, !optionString!.startsWith('--no-')) : mainFlagOf(twin);
  return flag === undefined ? undefined : { action: twin, optionString: flag, words: [...words] };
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
export function handDown(run: Run, kind?: OutsideSource['kind']): void {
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
      if (unsuited.has(use.action)) continue;
      if (step.source) execute(run, { actions: [use.action], uses: [use], source: step.source });
      else run.execute(new Step(use.action, use.optionString, use.words, -1, true));
    }
    // A flag that is off has no step, but hides weaker sources.
    for (const action of above.record.outside ? above.definition.actions : []) {
      const source = above.record.outside!.get(action.dest);
      const twin = source && source.kind === kind && counterpartOf(action, above.definition, definition);
      if (twin && isOpen(twin) && !unsuited.has(twin)) execute(run, { actions: [twin], uses: [], source });
    }
  }
}
