import { UnparseError } from '../../src';
import { parserWith } from '../support/helpers';

/** A parser with the one option `--x`, after a parse and the program's edit. */
export function afterParse(options: object, argv: string[] = [], edit = (_args: any): unknown => undefined): any {
  const parser = parserWith([['--x', options]]);
  edit(parser.parseArgs(argv));
  return parser;
}

export function refusalOf(call: () => unknown): UnparseError {
  try {
    call();
  } catch (error) {
    if (error instanceof UnparseError) return error;
    throw error;
  }
  throw new Error('a line was given');
}

/** Every kind of call gives this line. */
export function expectStated(parser: any, line: string, options: object = {}): void {
  for (const mode of [{}, { lenient: true }, { strict: true }])
    expect(parser.effectiveInvocation({ ...options, ...mode })).toBe(line);
}

/** A plain call gives the line, a lenient one also names the dest, and a strict one throws. */
export function expectAssumed(parser: any, line: string, dest = 'x', options: object = {}): UnparseError {
  expect(parser.effectiveInvocation(options)).toBe(line);
  expect(parser.effectiveInvocation({ ...options, lenient: true })).toBe(`${line}; # assumed: ${dest}`);
  const error = refusalOf(() => parser.effectiveInvocation({ ...options, strict: true }));
  expect(error.dest).toBe(dest);
  return error;
}

/** Whether the last parse was given words for a dest that the program has changed since. */
function wasTypedAndChanged(parser: any, dest: string): boolean {
  const typed = (omit: string[]) =>
    parser.effectiveInvocation({ asParsed: true, defaults: false, lenient: true, omit });
  return parser.sources()[dest]?.kind === 'program' && typed([]) !== typed([dest]);
}

/** Only a lenient call gives a line, which names the dest. It is `line`, unless typed words can stand in for the value. */
export function expectRefused(parser: any, line = 'p', dest = 'x', options: object = {}): UnparseError {
  const isKept = !('namespace' in options || 'changes' in options) && wasTypedAndChanged(parser, dest);
  expect(parser.effectiveInvocation({ ...options, lenient: true })).toBe(
    isKept
      ? `${parser.effectiveInvocation({ ...options, asParsed: true })}; # as typed: ${dest}`
      : `${line}; # left out: ${dest.replace(/[()]/g, '')}`,
  );
  expect(refusalOf(() => parser.effectiveInvocation({ ...options, strict: true })).dest).toBe(dest);
  const error = refusalOf(() => parser.effectiveInvocation(options));
  expect(error.dest).toBe(dest);
  return error;
}

export { inFolder } from '../support/helpers';
