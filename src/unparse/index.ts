// Unparsing, loaded when a line is first asked for. pipeline.ts has the stages.
import type { Definition } from '../model/definition';
import { lazy } from '../support/lazy';
import { wordsOf } from './arrange/piece';
import { ownWords } from './command';
import { withoutInheritedSecrets } from './inherited-secrets';
import type { InvocationOptions } from './options';
import { printLine, unpassable } from './print';
import { printingOf } from './print/printing';
import { lineOrThrow } from './refusals';
import { requestOf } from './request';

export { mapOccurrences } from './plan/map';
export { unparseAction } from '../model/unparser';

const singleAction = lazy((): typeof import('./single-action') => require('./single-action'));

export const unparseAlone: typeof import('./single-action').unparseAlone = (...args) =>
  singleAction().unparseAlone(...args);

export function effectiveArgv(definition: Definition, options: InvocationOptions): string[] {
  const request = requestOf(definition, options);
  return wordsOf(lineOrThrow(options.revealSecrets === false ? withoutInheritedSecrets(request) : request).pieces);
}

export function effectiveInvocation(definition: Definition, options: InvocationOptions): string {
  const request = requestOf(definition, options);
  const printing = printingOf(options);
  return printLine(
    lineOrThrow({ ...request, runsInAnyFolder: !printing.isStandalone }, (line) => unpassable(line, printing)),
    printing,
  );
}

export function subcommandWords(definition: Definition, namespace: object, defaults = true): string[] {
  return ownWords(definition.subcommands!, namespace, () => {
    const { route, pieces } = lineOrThrow(requestOf(definition, { namespace, defaults }));
    const [first] = route.printed;
    const below = pieces.filter(({ level }) => level !== first);
    return first.command === undefined ? [] : [first.command, ...wordsOf(below)];
  });
}
