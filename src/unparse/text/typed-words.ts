// Finds the word that an author's converter made a value of.
import { converterOf } from '../../model/action-converter';
import type { Action } from '../../model/actions/action';
import { SETTINGS } from '../../model/settings';
import { accumulates } from '../../model/traits';
import { ledgerOf } from '../../record/ledger';
import { addToOtherParses, type OtherParses } from '../../record/other-parses';
import type { Conversion, Step } from '../../record/step';
import { originalOf, sameValue } from '../../values/deep';
import { Snapshot } from '../../values/deep-snapshot';
import { isFlatList, isInstance } from '../../values/shape';
import type { Level } from '../route/level';
import type { Scope } from '../route/route';
import { Checker, NOT_ASKED } from './checker';
import { absolutePathText } from './file-names';

/** Equal values have the same key. Lists have no identity that lasts, so theirs comes from their items. */
function keyOf(value: unknown): unknown {
  const original = originalOf(value);
  if (!Array.isArray(original) || !isFlatList(original)) return original;
  return original.map((item) => (typeof item === 'string' || typeof item === 'number' ? item : '')).join();
}

/** Whether two arguments are of parsers that look the same, as when one function builds both. */
function areOfOneProgram(action: Action, other: Action): boolean {
  const [one, another] = [action, other].map(({ [SETTINGS]: { definition } }) =>
    JSON.stringify([definition?.parser.prog, definition?.actions.map(({ dest }) => dest)]),
  );
  return one === another && converterOf(action).name === converterOf(other).name;
}

export class TypedWords {
  readonly checker: Checker;
  private readonly conversions: Conversion[];
  /** Those that another parser's converter has made, with the argument. This one has to confirm them. */
  private readonly unproven = new Map<Conversion, Action>();
  /** For a copy, the parser's other parses: it may be of one of them. */
  private readonly others: OtherParses | undefined;
  /** Those of this very converter. */
  private readonly made: Conversion[];
  private isResolver: boolean | undefined;
  private byKey: Map<unknown, Conversion[]> | undefined;

  constructor(
    { level, request }: Scope,
    private readonly action: Action,
  ) {
    const { record } = level;
    const { steps, convertedDefaults } = level.entry(action.dest);
    const [typed, defaults] = [steps, convertedDefaults].map((some) => some.filter((step) => step.action === action));
    const elsewhere = (ledgerOf(request.origin ?? request.record)?.history ?? [])
      .flatMap(({ levels }) => levels.filter((one) => one.record !== record).map((one) => one.entry(action.dest)))
      .flatMap((entry) => [...entry.steps, ...entry.convertedDefaults])
      .filter((step) => converterOf(step.action).origin === 'custom');
    const conversionsOf = (steps: Step[]): Conversion[] => steps.flatMap((step) => step.conversions ?? []);
    const last = level.definition.lastRecord;
    this.checker = new Checker(action);
    for (const step of elsewhere.filter((one) => one.action.type !== action.type))
      for (const conversion of step.conversions ?? []) this.unproven.set(conversion, step.action);
    this.conversions = conversionsOf([...(accumulates(action) ? typed : typed.reverse()), ...defaults, ...elsewhere]);
    this.made = this.conversions.filter((conversion) => !this.unproven.has(conversion));
    // The parser's last parse may have run another subcommand.
    this.others = request.origin || !last ? undefined : last === record ? last.others : addToOtherParses(last);
  }

  /** How a value came about, if it is as the converter made it. By `place`, two words with one value each keep their own. */
  find(value: unknown, place: number): Conversion | undefined {
    const { action, others } = this;
    const isMatch = (conversion: Conversion | undefined): boolean =>
      conversion !== undefined && sameValue(conversion.value, value) && this.isConfirmed(conversion, value);
    const expected = this.conversions[place];
    const found = isMatch(expected) ? expected : this.index().get(keyOf(value))?.find(isMatch);
    const isOwnObject = found && value === Object(value) && originalOf(found.value) === value;
    if (found && (isOwnObject || !others?.hadOtherWord(action, found))) return found;
    const earlier = others?.conversionTo(action, value);
    // If the last parse has made an equal value of another word, only the very object tells whose it is.
    const isCertain = !found || earlier?.value instanceof Snapshot;
    return isCertain && isMatch(earlier) ? earlier : undefined;
  }

  /** Whether the converter made this very object, which has since changed in a way that its text does not show. */
  hidesChange(value: unknown): boolean {
    const made = isInstance(value) ? this.index().get(value) : undefined;
    return made?.some((one) => one.value instanceof Snapshot && one.value.hidesChange()) === true;
  }

  /** Whether the converter has made a string in the recorded parse. */
  get hasMadeText(): boolean {
    return typeof this.made[0]?.value === 'string';
  }

  /** Whether it has made an absolute path of a word, and leaves such paths alone. */
  get resolvesPaths(): boolean {
    if (this.isResolver !== undefined) return this.isResolver;
    const first = this.made.find(({ word, value }) => (absolutePathText(value) ?? word) !== word);
    return (this.isResolver = first !== undefined && this.checker.keepsAbsolute(first.value as string, first.word));
  }

  private isConfirmed(conversion: Conversion, value: unknown): boolean {
    const { checker, action } = this;
    const maker = this.unproven.get(conversion);
    if (maker === undefined || checker.gives(conversion.word, value)) return true;
    return checker.answerTo(conversion.word, value) === NOT_ASKED && areOfOneProgram(action, maker);
  }

  private index(): Map<unknown, Conversion[]> {
    if (this.byKey) return this.byKey;
    this.byKey = new Map();
    for (const conversion of this.conversions) {
      const key = keyOf(conversion.value);
      if (!this.byKey.has(key)) this.byKey.set(key, []);
      this.byKey.get(key)!.push(conversion);
    }
    return this.byKey;
  }
}

const byLevel = new WeakMap<Level, Map<Action, TypedWords>>();

/** They are kept, since a list that several actions share asks for an action's words once for each item. */
export function typedWordsOf(scope: Scope, action: Action): TypedWords {
  const byAction = byLevel.get(scope.level) ?? new Map<Action, TypedWords>();
  if (!byAction.has(action)) byLevel.set(scope.level, byAction.set(action, new TypedWords(scope, action)));
  return byAction.get(action)!;
}
