// Unparsing, loaded when a line is first asked for. pipeline.ts has the stages.
import type { Definition } from '../model/definition';
import { wordsOf } from './arrange/piece';
import type { InvocationOptions } from './options';
import { printLine, unpassable } from './print';
import { styleOf } from './print/style';
import { lineOrThrow } from './refusals';
import { requestOf } from './request';

export { unparseAction } from './single-action';

export function effectiveArgv(definition: Definition, options: InvocationOptions): string[] {
  return wordsOf(lineOrThrow(requestOf(definition, options)).pieces);
}

export function effectiveInvocation(definition: Definition, options: InvocationOptions): string {
  const request = requestOf(definition, options);
  const style = styleOf(definition, options);
  return printLine(
    lineOrThrow(request, (pieces) => unpassable(pieces, style)),
    style,
  );
}

export function subcommandWords(definition: Definition, namespace: object, defaults = true): string[] {
  const { route, pieces } = lineOrThrow(requestOf(definition, { namespace, defaults }));
  const [first] = route.printed;
  return first.command === undefined ? [] : [first.command, ...wordsOf(pieces.filter(({ level }) => level !== first))];
}
