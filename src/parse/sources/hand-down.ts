// Gives a subcommand's option what its counterpart in a parser above was given, unless a stronger source has spoken.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { flagForBoolean, isNegation } from '../../model/actions/boolean-optional';
import { counterpartOf } from '../../model/counterparts';
import { mainFlagOf } from '../../model/naming';
import { isCustom, traitsOf } from '../../model/traits';
import { type OutsideSource, Step } from '../../record/step';
import { lazy } from '../../support/lazy';
import { setValue } from '../../support/properties';
import type { Run } from '../run';
import { mergesOf } from './merges';
import { openness } from './precedence';
import type { Offer, Source } from './source';

const converting = lazy((): typeof import('./converted-once') => require('./converted-once'));

/** A subcommand that starts from its parent's values copied them before variables and config files were read. */
export function catchUp({ definition, namespace, parent, record }: Run): void {
  if (!definition.startsFromParent || !parent) return;
  const written = new Set([...record.steps.map(({ action }) => action.dest), ...(record.writers?.keys() ?? [])]);
  for (const [key, value] of Object.entries(parent.namespace)) {
    if (!written.has(key) && !definition.defaults.has(key)) setValue(namespace, key, value);
  }
}

/** The flag by which the counterpart says the same. A custom action may do something else for each of its flags. */
function flagBelow(counterpart: Action, { action, optionString }: Step): string | undefined {
  if (counterpart.optionStrings.includes(optionString!)) return optionString;
  if (isCustom(counterpart)) return undefined;
  const isSwitch = traitsOf(counterpart).gives === 'truth';
  return isSwitch ? flagForBoolean(counterpart, !isNegation(action, optionString!)) : mainFlagOf(counterpart);
}

/** What one kind of source has given the parsers above; without a kind, what was typed. The nearest parser wins. */
export class HandedDown implements Source {
  constructor(
    private readonly kind: OutsideSource['kind'] | undefined,
    private readonly isRehearsal: boolean,
  ) {}

  *offersTo(run: Run): Generator<Offer> {
    const { kind } = this;
    const { definition, namespace } = run;
    const held = kind === 'config' ? [] : mergesOf(run).steps.filter(({ source }) => source?.kind === kind);
    const taken = new Set(held.map(({ action }) => action.dest));
    for (let above = run.parent; above; above = above.parent) {
      const isOpen = openness(run, kind ?? 'env');
      const steps: Step[] = [];
      const toCheck = new Map<Action, Step[]>();
      for (const step of [...above.record.steps, ...mergesOf(above).steps]) {
        const action =
          step.source?.kind === kind ? counterpartOf(step.action, above.definition, definition) : undefined;
        const flag = action && flagBelow(action, step);
        // Without a default here, the value above stays as it is.
        if (!flag || !Object.hasOwn(namespace, action.dest) || !isOpen(action)) continue;
        // A list that merges takes the line and the variable once, here or from above.
        if (taken.has(action.dest)) continue;
        const handed = new Step(action, flag, step.words, -1, !kind || action.nargs === 0);
        handed.source = step.source;
        steps.push(handed);
        if (!toCheck.has(action)) toCheck.set(action, []);
        if (action.type !== step.action.type || action.choices !== step.action.choices)
          toCheck.get(action)!.push(handed);
      }
      const unsuited = new Set([...toCheck].flatMap(([action, own]) => (this.suits(run, action, own) ? [] : action)));
      for (const step of steps) {
        if (unsuited.has(step.action)) continue;
        taken.add(step.action.dest);
        yield { actions: [step.action], uses: [step], source: step.source };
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

  /** With `--format json go`, the `choices` of `go`'s own `--format` may refuse the word. Then it is not handed down. */
  private suits(run: Run, action: Action, steps: readonly Step[]): boolean {
    if (action.nargs === 0 || (this.isRehearsal && converterOf(action).origin !== 'builtin')) return true;
    const withWords = steps.filter(({ words }) => words.length > 0);
    return withWords.length === 0 || converting().tryToConvert(run, withWords);
  }
}
