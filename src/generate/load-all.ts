// Generated outputs cover every command, so those with `load` have to be built first.
import { DEFINITION, type Definition } from '../model/definition';
import { awaitingLoads, loadNow } from '../model/loading';
import { checkReferences } from '../model/references';
import type { ArgumentParser } from '../parser/argument-parser';

/** Loads each command before it looks for those below. After a wait, it goes on where it stopped. */
function loadEach(waiting: Set<Definition>, loaded: Set<Definition>): void {
  for (const definition of waiting) {
    loadNow(definition);
    loaded.add(definition);
    waiting.delete(definition);
    for (const { [DEFINITION]: below } of Object.values(definition.subcommands?.choices ?? {})) {
      if (!loaded.has(below)) waiting.add(below);
    }
  }
}

function ownDefinition(parser: ArgumentParser, caller: string): Definition {
  const definition = parser?.[DEFINITION];
  if (definition?.parser !== parser || !definition) throw new TypeError(`${caller}: expected an ArgumentParser`);
  return definition;
}

/** The whole, checked definition of what was passed to the public function `caller`. Throws if it would have to wait. */
export function definitionOf(parser: ArgumentParser, caller: string): Definition {
  const definition = ownDefinition(parser, caller);
  loadEach(new Set([definition]), new Set());
  if (definition.isUnchecked) checkReferences(definition);
  return definition;
}

/** Builds every command that has a `load`, at any depth, and resolves to the parser. Await it before generating. */
export async function loadAll<Parser extends ArgumentParser>(parser: Parser): Promise<Parser> {
  const [waiting, loaded] = [new Set([ownDefinition(parser, 'loadAll')]), new Set<Definition>()];
  await awaitingLoads(() => loadEach(waiting, loaded));
  return parser;
}
