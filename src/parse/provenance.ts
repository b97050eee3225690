// Where each value of a result came from.
import { converterOf } from '../model/action-converter';
import { type Definition, definitionTree } from '../model/definition';
import { getValue } from '../model/namespace';
import { kindOf } from '../model/traits';
import { historyOf, levelsOf, ownRecord, type ParseRecord, recordOf, resultToExplain } from '../record/record';
import { Secrets } from '../secrets/secrets';
import { SETTINGS } from '../model/settings';
import { ImpliedCommand, type Step } from '../record/step';
import { setValue } from '../support/properties';
import { inspected } from '../support/text/show';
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

/** Adds what one parse did to the sources that its namespace had before. */
function addSources(record: ParseRecord, sources: Map<string, ValueSource>): void {
  const { parsed, preset, earlier } = record;
  for (const [key, value] of Object.entries(parsed)) {
    if (!preset?.has(key)) sources.set(key, { kind: 'default' });
    else if (earlier && !sameValue(getValue(earlier.parsed, key), value)) sources.delete(key);
  }
  for (const [dest, { kind, detail }] of record.outside ?? []) sources.set(dest, { kind, detail });
  for (const step of record.steps) {
    if (step instanceof ImpliedCommand) sources.set(step.action.dest, { kind: 'default' });
    else if (step.isGiven) sources.set(step.action.dest, sourceOfStep(record, step));
  }
  for (const [key, step] of record.writers ?? []) {
    const isOverwritten = record.steps.findLast(
      ({ action, isGiven }) => isGiven && action.dest === key && kindOf(action) !== 'custom',
    );
    const isLast =
      isOverwritten === undefined || record.steps.lastIndexOf(isOverwritten) < record.steps.lastIndexOf(step);
    if (isLast && step.isGiven) sources.set(key, sourceOfStep(record, step));
  }
  if (record.subcommand) addSources(record.subcommand.record, sources);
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
  const parsed = new Map<string, ValueSource>();
  for (const one of historyOf(record).reverse()) addSources(one, parsed);
  const sources: Record<string, ValueSource> = {};
  for (const [dest, value] of Object.entries(namespace)) {
    const isUnchanged = record !== undefined && sameValue(getValue(record.parsed, dest), value);
    setValue(sources, dest, (isUnchanged && parsed.get(dest)) || { kind: 'program' });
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
  const secrets = new Secrets(namespace, record, definitions);
  const fileTypes = actions.map(converterOf).filter(({ origin }) => origin === 'file');
  const withAddresses = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(withAddresses);
    if (tagOf(value) === 'URL') return String(value);
    return fileTypes.map((type) => type.format(value)).find(Boolean) ?? value;
  };

  const rows = Object.entries(sourcesOf(definition, namespace)).map(([dest, { kind, detail }]) => {
    const value = getValue(namespace, dest);
    const shown =
      secrets.has(dest) && value != null
        ? unquoted(secrets.maskValue(dest, value))
        : secrets.hideIn(inspected(withAddresses(value)));
    return [dest, shown.replace(/\s*\n\s*/g, ' '), detail === undefined ? kind : `${kind} (${detail})`];
  });
  rows.unshift(['name', 'value', 'source']);
  const widest = (column: number, limit: number): number =>
    rows.map((row) => widthOf(row[column])).reduce((most, width) => (width <= limit ? Math.max(most, width) : most), 0);
  const [nameWidth, valueWidth] = [widest(0, Infinity), widest(1, MAX_VALUE_COLUMN)];
  return rows
    .map(([name, value, source]) => `${padToWidth(name, nameWidth)}  ${padToWidth(value, valueWidth)}  ${source}\n`)
    .join('');
}
