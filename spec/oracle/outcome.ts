// The JavaScript twin of cpython.py.
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import * as library from '../../src';
import { inFolder, scratch, withEnv } from '../support/helpers';
import { buildParsers } from './build';
import { type Case, METHODS, type Outcome, type Parse } from './program';

class Stop {
  constructor(readonly outcome: object) {}
}

let stderr = '';
let calls: unknown[] = [];

class Parser extends library.ArgumentParser {
  error(message: string) {
    throw new Stop({ error: message, prog: this.prog });
  }
  exit(status = 0) {
    throw new Stop({ exit: status, prog: this.prog });
  }
  printHelp() {}
  printMessage(message: string, file: unknown) {
    if (file === process.stderr) stderr += message;
  }
}

class Trace extends library.Action {
  call(_parser: unknown, namespace: any, values: unknown, optionString?: string) {
    calls.push([this.dest, values, optionString]);
    namespace.trace = [...(namespace.trace ?? []), [this.dest, values, optionString]];
  }
}

/** Any word stands for a file in the working directory, so that no line can reach another folder. */
const fileFor = (word: string) => resolve(/^\w+$/.test(basename(word)) ? basename(word) : 'odd');

const CONVERTERS = {
  length(word: string) {
    calls.push(['length', word]);
    return word.length;
  },
  absolute(word: string) {
    calls.push(['absolute', word]);
    return fileFor(word);
  },
  /** Keeps a backup of the file, and starts it anew. A second call would lose the backup. */
  fresh(word: string) {
    calls.push(['fresh', word]);
    const path = fileFor(word);
    if (existsSync(path)) renameSync(path, `${path}.bak`);
    writeFileSync(path, '');
    return path;
  },
};

const filesHere = () => Object.fromEntries(readdirSync('.').map((name) => [name, readFileSync(name, 'utf8')]));

function parse(parser: any, method: string, line: string[], hasFiles: boolean): Parse {
  [stderr, calls] = ['', []];
  let outcome: object;
  try {
    const result = parser[method](line);
    const [values, leftovers] = Array.isArray(result) ? result : [result, []];
    outcome = { values, leftovers };
  } catch (thrown: any) {
    outcome = thrown instanceof Stop ? thrown.outcome : { crash: thrown.message };
  }
  const all = { ...outcome, stderr, calls, files: hasFiles ? filesHere() : undefined };
  const text = JSON.stringify(all, (_, value) => value ?? null);
  return JSON.parse(hasFiles ? text.replaceAll(process.cwd(), '/here') : text);
}

export function outcomeOf({ program, lines, widths, color, files }: Case): Outcome {
  let parsers: any[];
  try {
    parsers = buildParsers(program, { ...library, ...CONVERTERS, ArgumentParser: Parser, Trace });
  } catch {
    return { refused: true };
  }
  const parseAll = () => lines.map((line) => METHODS.map((method) => parse(parsers[0], method, line, !!files)));
  const helpAt = (width: number) =>
    withEnv({ COLUMNS: String(width), FORCE_COLOR: color ? '1' : '0' }, () => parsers.map((one) => one.formatHelp()));
  return { parses: files ? inFolder(scratch(files), parseAll) : parseAll(), help: widths.map(helpAt) };
}
