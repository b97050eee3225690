// The JavaScript twin of cpython.py.
import * as library from '../../src';
import { withEnv } from '../support/helpers';
import { buildParsers } from './build';
import { type Case, METHODS, type Outcome, type Parse } from './program';

class Stop {
  constructor(readonly outcome: object) {}
}

let stderr = '';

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
    namespace.trace = [...(namespace.trace ?? []), [this.dest, values, optionString]];
  }
}

function parse(parser: any, method: string, line: string[]): Parse {
  stderr = '';
  try {
    const result = parser[method](line);
    const [values, leftovers] = Array.isArray(result) ? result : [result, []];
    return { values: JSON.parse(JSON.stringify(values, (_, value) => value ?? null)), leftovers, stderr };
  } catch (thrown: any) {
    return { ...(thrown instanceof Stop ? thrown.outcome : { crash: thrown.message }), stderr } as Parse;
  }
}

export function outcomeOf({ program, lines, widths, color }: Case): Outcome {
  let parsers: any[];
  try {
    parsers = buildParsers(program, { ...library, ArgumentParser: Parser, Trace });
  } catch {
    return { refused: true };
  }
  const helpAt = (width: number) =>
    withEnv({ COLUMNS: String(width), FORCE_COLOR: color ? '1' : '0' }, () => parsers.map((one) => one.formatHelp()));
  return {
    parses: lines.map((line) => METHODS.map((method) => parse(parsers[0], method, line))),
    help: widths.map(helpAt),
  };
}
