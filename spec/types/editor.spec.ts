// What an editor shows, asked of the compiler's language service. `|` marks the cursor.
import { join } from 'node:path';
import ts from 'typescript';
import { project } from './compiler';
import { compilerOptions } from './tsconfig.json';

const HEAD = `import { ArgumentParser } from 'effective-argparse'; new ArgumentParser().argument('-x')`;
const folder = project({ 'edited.ts': '' });
const file = join(folder, 'edited.ts');
let text = '';

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCurrentDirectory: () => folder,
  getCompilationSettings: () => ts.convertCompilerOptionsFromJson(compilerOptions, folder).options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)!),
});

function cursorIn(chain: string): number {
  text = HEAD + chain.replace('|', '');
  return HEAD.length + chain.indexOf('|');
}

test.each([
  [`.argument('-a', { type: '|' })`, ['str', 'int', 'float', 'bigint', 'path', 'date', 'url', 'json']],
  [`.argument('a', { help: 'text', type: 'i|' })`, ['int']],
  [`.argument('-a', '--all', { action: '|' })`, ['store_true', 'append', 'count', 'map', 'config', 'replay']],
  [`.argument('-a', { | })`, ['type', 'global', 'requires', 'complete']],
  [`.command('a', {}, (a) => a.argument('-y', { type: '|' }))`, ['int']],
  [`.command('a', {}, (a) => a.argument('-y').handler((args) => args.|))`, ['x', 'y']],
])('%s offers names', (chain, names) => {
  const offered = service.getCompletionsAtPosition(file, cursorIn(chain), {})?.entries.map(({ name }) => name);
  expect(offered).toEqual(expect.arrayContaining(names));
});

test.each([
  ['.|parseArgs()', 'Parses `argv`'],
  ['.|parseArgs([], {})', 'Parses `argv`'],
  ['.|parseKnownArgs()', 'words that it does not know'],
  ['.|tryParse()', 'never prints or exits'],
  ['.|run()', 'awaits the handler'],
  [`.argument('-a', { |help: 'text' })`, 'The description in help'],
])('%s shows its comment', (chain, comment) => {
  const { documentation } = service.getQuickInfoAtPosition(file, cursorIn(chain))!;
  expect(ts.displayPartsToString(documentation)).toContain(comment);
});
