// One word can reach both a parser and its subcommand: `--out x deploy`, or a variable that both read. An author's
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

/** The action itself, unless its converter has given values for its dest in the parsers above. */
function standInFor({ parent }: Run, action: Action): Action {
  const converter = converterOf(action);
  const known = new Map<string, unknown>();
  const isSame = (other: Action): boolean =>
    other === action || (other.dest === action.dest && other.type === action.type && typeof other.type !== 'string');
  for (const step of converter.origin === 'custom' ? parent!.route.flatMap(({ record }) => record.steps) : []) {
    if (isSame(step.action)) for (const { word, value } of step.conversions ?? []) known.set(word, originalOf(value));
  }
  if (known.size === 0) return action;
  const parse = (word: string): unknown => (known.has(word) ? known.get(word) : converter.parse(word));
  const settings = { ...action[SETTINGS], converter: { ...converter, parse } };
  return Object.assign(Object.create(action) as Action, { [SETTINGS]: settings });
}

/** The value of a subcommand's step that was not typed among its own words. */
export function convertOnce(run: Run, step: Step): unknown {
  const { action } = step;
  const actions = standIns.get(run) ?? new Map<Action, Action>();
  if (!actions.has(action)) standIns.set(run, actions.set(action, standInFor(run, action)));
  const copy = new Step(actions.get(action)!, step.optionString, step.words, -1, step.isAttached);
  copy.source = step.source;
  run.session.action = action;
  const value = valueOfStep(run.record, copy);
  step.conversions = copy.conversions;
  step.converted = () => value;
  return value;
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
