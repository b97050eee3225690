// Compares two outcomes, allowing for what is meant to differ from CPython 3.14.2.
import { withEnv } from '../support/helpers';
import { buildParsers } from './build';
import { type Case, METHODS, type Outcome, type Parse } from './program';

export interface Difference {
  at: unknown;
  ours: unknown;
  cpython: unknown;
}

const ESCAPE = '\x1b';
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Zl}]|\\(?:[nrt]|x\w{2}|u\w{4})/gu;

const sorted = (values: object) => Object.entries(values).sort(([left], [right]) => (left < right ? -1 : 1));

function comparable({ calls, files, ...parse }: Parse): string {
  return JSON.stringify([calls, sorted(files ?? {})]) + comparableResult(parse);
}

function comparableResult(parse: any): string {
  if ('values' in parse) return JSON.stringify([sorted(parse.values), parse.leftovers, parse.stderr]);
  if ('crash' in parse) return parse.crash.replace(/^parse\w+/, '');
  if (!('error' in parse)) return JSON.stringify(sorted(parse));
  // Later 3.14 releases quote the choices, as this library does.
  const error = parse.error.replace(/\(choose from .*/, (choices: string) => choices.replace(/['"]/g, ''));
  // CPython writes a stray word as it is. Here its invisible characters are spelt out.
  const shown = /^(?:unrecognized|ambiguous)/.test(error) ? error.replace(INVISIBLE, '?') : error;
  return JSON.stringify(sorted({ ...parse, error: shown }));
}

const snakeCase = (name: string) => name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** Later 3.14 releases draw exclusive groups differently. npm's argparse follows them, so its usage line stands in. */
function withLaterUsage(help: string, { program, color }: Case, width: number, index: number): string {
  if (!JSON.stringify(program).includes('"exclusive"')) return help;
  const npm = require('argparse');
  const parser = buildParsers(program, { ...npm, Trace: class extends npm.Action {} }, snakeCase)[index];
  const usage = withEnv({ COLUMNS: String(width), FORCE_COLOR: color ? '1' : '' }, () => parser.format_usage());
  return help.replace(/^.*?\n(?=\n|$)/s, () => usage);
}

/** Below the usage line, this library has 3.15's colours for defaults and for the values of `%(...)s`. */
function withoutLaterColors(help: string): string {
  const usage = /^\S*usage: .*?\n(?=\n|$)/s.exec(help)?.[0] ?? '';
  const later = new RegExp(`${ESCAPE}\\[(?:33|90)m(.*?)${ESCAPE}\\[0m`, 'gs');
  return usage + help.slice(usage.length).replace(later, '$1');
}

function hasNoOutcome(ours: Parse, cpython: Parse): boolean {
  if (!('crash' in cpython)) return false;
  // CPython fails to word a usage error about an argument that has no name.
  if (cpython.crash.startsWith('sequence item')) return 'error' in ours;
  // Adding to a value that is no list or count is the author's mistake, which each side words in its own way.
  return 'crash' in ours && /cannot add to|extend needs nargs/.test(ours.crash);
}

export function differences(one: Case, ours: Outcome, cpython: Outcome): Difference[] {
  const { lines, widths } = one;
  if ('refused' in ours || 'refused' in cpython) {
    const [left, right] = [ours, cpython].map((outcome) => ('refused' in outcome ? 'refused' : 'accepted'));
    return left === right ? [] : [{ at: 'definition', ours: left, cpython: right }];
  }
  const found: Difference[] = [];
  lines.forEach((line, row) =>
    METHODS.forEach((method, column) => {
      const [left, right] = [ours.parses[row][column], cpython.parses[row][column]];
      if (hasNoOutcome(left, right)) return;
      if (comparable(left) !== comparable(right)) found.push({ at: [method, line], ours: left, cpython: right });
    }),
  );
  widths.forEach((width, row) =>
    ours.help[row].map(withoutLaterColors).forEach((left, column) => {
      const right = cpython.help[row][column];
      if (right === null || left === right) return;
      const later = withLaterUsage(right, one, width, column);
      if (left !== later) found.push({ at: ['help', width], ours: left, cpython: later });
    }),
  );
  return found;
}
