// Generates the declarations that the entry points lead to, all in one folder.
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { ENTRY_POINTS, pathInSource } from './project.mjs';

const RELATIVE_MODULE = /(?<=(?:from|import|module) |import\()['"](\.[^'"]*)['"]/g;

const moduleOf = (path) => pathInSource(path).replace(/(?:\/index)?(?:\.d)?(?:\.ts)?$/, '');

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
    return (
      before +
      ((gap === ' ' || (word === '}' && gap.trim() === '')) && !needsSpace ? '' : gap.replace(/\n +/g, '\n')) +
      word
    );
  }, '');
}

/** Returns the text of each file, by name. */
export function emitDeclarations(program) {
  const emitted = new Map();
  const { diagnostics } = program.emit(undefined, (path, text) => emitted.set(moduleOf(path), { path, text }));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

  // `parser/groups` becomes `groups`, or `parser-groups` if that name is taken.
  const names = new Map();
  const nameOf = (module) => {
    const isTaken = [...names.values()].includes(basename(module));
    if (!names.has(module)) names.set(module, isTaken ? module.replaceAll('/', '-') : basename(module));
    return names.get(module);
  };
  ENTRY_POINTS.map(moduleOf).forEach(nameOf);
  const files = new Map();
  for (const [module, name] of names) {
    const { path, text } = emitted.get(module);
    const relinked = text.replace(
      RELATIVE_MODULE,
      (_, target) => `'./${nameOf(moduleOf(join(dirname(path), target)))}'`,
    );
    files.set(`${name}.d.ts`, compact(relinked));
  }
  return files;
}
