// Unparsing, loaded when a line is first asked for. pipeline.ts has the stages.
import type { Definition } from '../model/definition';
import { lazy } from '../support/lazy';
import { wordsOf } from './arrange/piece';
import { ownWords } from './command';
import { withoutInheritedSecrets } from './inherited-secrets';
import type { InvocationOptions } from './options';
import { maskedByChance, printLine, unpassable } from './print';
import { printingOf } from './print/printing';
import { lineOrThrow } from './refusals';
import { programRequestOf, requestOf } from './request';

const singleAction = lazy((): typeof import('./single-action') => require('./single-action'));

export const unparseAlone: typeof import('./single-action').unparseAlone = (...args) =>
  singleAction().unparseAlone(...args);

export function effectiveArgv(definition: Definition, options: InvocationOptions): string[] {
  const request = requestOf(definition, options);
  return wordsOf(lineOrThrow(options.revealSecrets === false ? withoutInheritedSecrets(request) : request).pieces);
}

export function effectiveInvocation(definition: Definition, options: InvocationOptions): string {
  // With `prog: 'git-stash'` the line starts at the subcommand, so its parent's values have no place on it.
  const startsHere = options.prog !== undefined || definition.parser.prog !== definition.derivedProg;
  const request = (startsHere ? requestOf : programRequestOf)(definition, options);
  const printing = printingOf(options);
  const line = lineOrThrow(
    { ...request, runsInAnyFolder: !printing.isStandalone },
    (one) => unpassable(one, printing),
    (one) => maskedByChance(one, printing),
  );
  return printLine(line, printing);
}

export function subcommandWords(definition: Definition, namespace: object, defaults = true): string[] {
  return ownWords(definition.subcommands!, namespace, () => {
    const { route, pieces } = lineOrThrow(requestOf(definition, { namespace, defaults }));
    const [first] = route.printed;
    const below = pieces.filter(({ level }) => level !== first);
    return first.command === undefined ? [] : [first.command, ...wordsOf(below)];
  });
}
