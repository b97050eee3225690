// Where each value of a result came from.
import { converterOf } from '../model/action-converter';
import { type Definition, definitionTree } from '../model/definition';
import { getValue } from '../model/namespace';
import { type Ledger, ledgerOf } from '../record/ledger';
import { historyOf, levelsOf, ownRecord, type ParseRecord, recordOf, resultToExplain } from '../record/record';
import { SETTINGS } from '../model/settings';
import { ImpliedCommand, type Step } from '../record/step';
import { redactorOf } from '../secrets';
import { setValue } from '../support/properties';
import { inspected, visible } from '../support/text/show';
import { padToWidth, widthOf } from '../support/text/width';
import { sameValue } from '../values/deep';
import { tagOf } from '../values/shape';

/** Where a value came from. */
export interface ValueSource {
  /** `'file'` is an `@file`; `'program'` means set or changed outside the parse. */
  kind: 'argv' | 'file' | 'env' | 'config' | 'replay' | 'default' | 'program';
  /** The flag, variable or path. */
  detail?: string;
}

/** A longer value would push every source off the screen, so it does not widen the column. */
const MAX_VALUE_COLUMN = 48;

function sourceOfStep(record: ParseRecord, step: Step): ValueSource {
  const { source, position, optionString, isAttached, words, action } = step;
  if (source) return { kind: source.kind, detail: source.detail };
  const valuePosition = optionString !== undefined && !isAttached && words.length > 0 ? position + 1 : position;
  // A global option may stand among the words of a subcommand.
  const typedIn =
    action[SETTINGS].global && levelsOf(record).find(({ origins, match }) => origins && match.steps.includes(step));
  const file = (typedIn || record).origins?.[valuePosition];
  if (file !== undefined) return { kind: 'file', detail: file };
  return optionString === undefined ? { kind: 'argv' } : { kind: 'argv', detail: optionString };
}

/** What one parser's part in a parse says about a key, unless its subcommand says otherwise. */
function sourceIn(ledger: Ledger, key: string): ValueSource | undefined {
  const { record, below } = ledger;
  const fromBelow = below && !record.subcommand!.kept?.has(key) && sourceIn(below, key);
  if (fromBelow) return fromBelow;
  const { writer, outside, isLeft, left, isPreset } = ledger.entry(key);
  if (writer) return writer instanceof ImpliedCommand ? { kind: 'default' } : sourceOfStep(record, writer);
  if (outside) return { kind: outside.kind, detail: outside.detail };
  if (!isPreset) return isLeft ? { kind: 'default' } : undefined;
  // The program may have changed it between two parses into the same object.
  const earlier = ledger.history.at(1);
  return earlier && !sameValue(earlier.entry(key).left, left) ? { kind: 'program' } : undefined;
}

function resolve(definition: Definition, given: object | undefined): [object, ParseRecord | undefined] {
  const namespace = resultToExplain(definition, given);
  const origin = given && recordOf(given);
  const record = (origin && ownRecord(definition, origin)) ?? definition.lastRecord;
  return [namespace, record];
}

/** @internal */
export function sourcesOf(definition: Definition, given: object | undefined): Record<string, ValueSource> {
  const [namespace, record] = resolve(definition, given);
  const history = ledgerOf(record)?.history ?? [];
  const sources: Record<string, ValueSource> = {};
  for (const [dest, value] of Object.entries(namespace)) {
    const isUnchanged = history.length > 0 && sameValue(history[0].entry(dest).left, value);
    const source = isUnchanged && history.map((ledger) => sourceIn(ledger, dest)).find(Boolean);
    setValue(sources, dest, source || { kind: 'program' });
  }
  return sources;
}

function unquoted(value: unknown): string {
  return typeof value === 'string' ? value : inspected(value);
}

/** @internal */
export function formatSources(definition: Definition, given: object | undefined): string {
  const [namespace, record] = resolve(definition, given);
  const definitions = definitionTree(definition);
  const actions = [...definitions, ...historyOf(record).map((one) => one.definition)].flatMap((one) => one.actions);
  const redactor = redactorOf(definitions, record, namespace);
  const fileTypes = actions.map(converterOf).filter(({ origin }) => origin === 'file');
  const withAddresses = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(withAddresses);
    if (tagOf(value) === 'URL') return String(value);
    return fileTypes.map((type) => type.format(value)).find(Boolean) ?? value;
  };

  const rows = Object.entries(sourcesOf(definition, namespace)).map(([dest, { kind, detail }]) => {
    const value = getValue(namespace, dest);
    const shown =
      redactor.covers(dest) && value != null
        ? unquoted(redactor.value(dest, value))
        : redactor.inspected(dest, withAddresses(value), inspected);
    const source = detail === undefined ? kind : `${kind} (${redactor.text(detail)})`;
    return [dest, shown.replace(/\s*\n\s*/g, ' '), source].map((cell) => visible(cell));
  });
  rows.unshift(['name', 'value', 'source']);
  const widest = (column: number, limit: number): number =>
    rows.map((row) => widthOf(row[column])).reduce((most, width) => (width <= limit ? Math.max(most, width) : most), 0);
  const [nameWidth, valueWidth] = [widest(0, Infinity), widest(1, MAX_VALUE_COLUMN)];
  return rows
    .map(([name, value, source]) => `${padToWidth(name, nameWidth)}  ${padToWidth(value, valueWidth)}  ${source}\n`)
    .join('');
}
