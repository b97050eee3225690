// Unparsing, loaded when a line is first asked for. pipeline.ts has the stages.
import type { Definition } from '../model/definition';
import { wordsOf } from './arrange/piece';
import { ownWords } from './command';
import { withoutInheritedSecrets } from './inherited-secrets';
import type { InvocationOptions } from './options';
import { printLine, unpassable } from './print';
import { styleOf } from './print/style';
import { lineOrThrow } from './refusals';
import { requestOf } from './request';

export { mapOccurrences } from './plan/map';
export { unparseAction } from './single-action';

export function effectiveArgv(definition: Definition, options: InvocationOptions): string[] {
  const request = requestOf(definition, options);
  return wordsOf(lineOrThrow(options.revealSecrets === false ? withoutInheritedSecrets(request) : request).pieces);
}

export function effectiveInvocation(definition: Definition, options: InvocationOptions): string {
  const request = requestOf(definition, options);
  const style = styleOf(options);
  return printLine(
    lineOrThrow({ ...request, runsInAnyFolder: !style.isStandalone }, (line) => unpassable(line, style)),
    style,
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
