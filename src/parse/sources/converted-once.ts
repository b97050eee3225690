// A word may be used twice: `--out x deploy` hands it down, and a typed value is put back after a preset. An author's
// converter may move or empty a file, so it still gets the word only once.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { Step } from '../../record/step';
import { host } from '../../support/host';
import { originalOf } from '../../values/deep';
import { valueOfStep } from '../convert';
import type { Run } from '../run';

/** For each run, the actions whose converters know what they have given above. */
const standIns = new WeakMap<Run, Map<Action, Action>>();

/** An action whose converter gives again what it gave for the words of `steps`; the action itself if there are none. */
function remembering(action: Action, steps: readonly Step[]): Action {
  const converter = converterOf(action);
  const known = new Map(steps.flatMap(({ conversions = [] }) => conversions.map(({ word, value }) => [word, value])));
  if (known.size === 0) return action;
  const parse = (word: string): unknown => (known.has(word) ? originalOf(known.get(word)) : converter.parse(word));
  const settings = { ...action[SETTINGS], converter: { ...converter, parse } };
  return Object.assign(Object.create(action) as Action, { [SETTINGS]: settings });
}

function convertAs(standIn: Action, run: Run, step: Step): unknown {
  const copy = new Step(standIn, step.optionString, step.words, -1, step.isAttached);
  copy.source = step.source;
  run.session.action = step.action;
  const value = valueOfStep(run.record, copy);
  step.conversions = copy.conversions;
  step.converted = () => value;
  return value;
}

/** The value of a step that has run before. */
export function convertAgain(run: Run, step: Step): unknown {
  return convertAs(remembering(step.action, [step]), run, step);
}

/** The value of a subcommand's step that was not typed among its own words. */
export function convertOnce(run: Run, step: Step): unknown {
  const { action } = step;
  const isSame = ({ action: other }: Step): boolean =>
    other === action || (other.dest === action.dest && other.type === action.type && typeof other.type !== 'string');
  const actions = standIns.get(run) ?? new Map<Action, Action>();
  if (!actions.has(action)) {
    const above =
      converterOf(action).origin === 'custom' ? run.parent!.route.flatMap(({ record }) => record.steps) : [];
    standIns.set(run, actions.set(action, remembering(action, above.filter(isSame))));
  }
  return convertAs(actions.get(action)!, run, step);
}

/** Converts all the steps of one action, for good. False if its `type` or `choices` refuses a word, in whatever way. */
export function tryToConvert(run: Run, steps: readonly Step[]): boolean {
  const { session } = run;
  const { isAborted } = session;
  const { exitCode } = host.process;
  try {
    // A converter may refuse by calling `parser.error`.
    const { status, stdout, stderr } = host.capture(() => steps.map((step) => convertOnce(run, step)));
    if (status === undefined && session.isAborted === isAborted) {
      if (stdout !== '') host.write(host.stdout(), stdout);
      if (stderr !== '') host.write(host.stderr(), stderr);
      return true;
    }
  } catch {
    // The two options only share a name.
  }
  session.isAborted = isAborted;
  host.process.exitCode = exitCode;
  return false;
}
