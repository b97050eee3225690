// Generates the declarations that the entry points lead to, all in one folder.
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS, pathInSource } from './project.mjs';

const RELATIVE_MODULE = /(?<=(?:from|import|module) |import\()['"](\.[^'"]*)['"]/g;

/** `src/parser/groups` becomes `parser-groups`, and `src/generate/index` becomes `generate`. */
const flatNameOf = (path) =>
  pathInSource(path)
    .replace(/\/index$/, '')
    .replaceAll('/', '-');

const tokensOf = (node) =>
  node.getChildCount() > 0
    ? node
        .getChildren()
        .filter((one) => !ts.isJSDoc(one))
        .flatMap(tokensOf)
    : node;

/** Drops the spaces and words that mean nothing in a declaration file. Lines and doc comments stay. */
function compact(text) {
  const terse = text.replace(/^(export|import) (?:declare|type(?= \{.* from ))/gm, (whole, keyword) =>
    whole === 'export type' ? whole : keyword,
  );
  const file = ts.createSourceFile('any.d.ts', terse, ts.ScriptTarget.Latest, true);
  return tokensOf(file).reduce((before, token) => {
    const [gap, word] = [terse.slice(token.pos, token.getStart()), token.getText()];
    const needsSpace = /^(?:[\w$]{2}|>=|\?\.)$/.test(before.slice(-1) + word.slice(0, 1));
    return before + (gap === ' ' && !needsSpace ? '' : gap.replace(/\n +/g, '\n')) + word;
  }, '');
}

/** Returns the text of each file, by name. */
export function emitDeclarations(program) {
  const emitted = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) => {
    const module = path.replace(/\.d\.ts$/, '');
    emitted.set(flatNameOf(module), { folder: dirname(module), text });
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

  const files = new Map();
  const needed = new Set(ENTRY_POINTS.map((path) => flatNameOf(path.replace(/\.ts$/, ''))));
  for (const name of needed) {
    const { folder, text } = emitted.get(name);
    const relinked = text.replace(RELATIVE_MODULE, (_, path) => {
      const target = flatNameOf(join(folder, path));
      needed.add(target);
      return `'./${target}'`;
    });
    files.set(`${name}.d.ts`, compact(relinked));
  }
  return files;
}
