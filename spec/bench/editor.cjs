// What a long chain costs the compiler and the editor, beside @commander-js/extra-typings. Prints JSON.
const { join } = require('node:path');
const ts = require('typescript');

const SIZES = [50, 200];
const EDITS = 7;

// The same kinds of option in each library.
const LIBRARIES = {
  'effective-argparse': {
    start: `import { ArgumentParser } from 'effective-argparse';\nconst args = new ArgumentParser()`,
    kinds: [
      (name) => `.argument('--${name}', { help: 'text' })`,
      (name, index) => `.argument('--${name}', { type: 'int', default: ${index}, help: 'text' })`,
      (name) => `.argument('--${name}', { action: 'store_true', help: 'text' })`,
      (name) => `.argument('--${name}', { choices: ['a', '${name}'], required: true, help: 'text' })`,
      (name) => `.argument('--${name}', { nargs: '+', help: 'text' })`,
      (name) => `.argument('-x', '--${name}', { type: (word) => word.length, help: 'text' })`,
    ],
    end: '.parseArgs();',
    key: 'option_1',
  },
  '@commander-js/extra-typings': {
    start: `import { Command, Option } from '@commander-js/extra-typings';\nconst args = new Command()`,
    kinds: [
      (name) => `.option('--${name} <text>', 'text')`,
      (name, index) => `.option('--${name} <n>', 'text', parseFloat, ${index})`,
      (name) => `.option('--${name}', 'text')`,
      (name) => `.addOption(new Option('--${name} <x>', 'text').choices(['a', '${name}']).makeOptionMandatory())`,
      (name) => `.option('--${name} <words...>', 'text')`,
      (name) => `.option('-x, --${name} <word>', 'text', (word) => word.length)`,
    ],
    end: '.parse().opts();',
    key: 'option1',
  },
};

/** A program with a chain of `size` options, each with a text of its own. It ends by reading `key` of the result. */
function programOf({ start, kinds, end, key }, size, edit) {
  const line = (index) =>
    kinds[index % kinds.length](`option-${index}`, index).replace(`'text'`, `'text ${index} ${edit}'`);
  return [
    start,
    ...Array.from({ length: size }, (_, index) => line(index)),
    end,
    `args satisfies Record<string, string | number | boolean | string[] | undefined>;`,
    `void args.${key}`,
  ].join('\n');
}

/** A language service for one file inside this package, so that the package's name leads to its own declarations. */
function openEditor() {
  const file = join(__dirname, 'edited.ts');
  const options = { strict: true, module: ts.ModuleKind.Node16, target: ts.ScriptTarget.ES2022, types: ['node'] };
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => __dirname,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => (name === file ? text : ''),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
  });
  return { file, service, write: (edited) => (text = edited) };
}

function measure({ file, service, write }, library, size) {
  write(programOf(library, size, 'checked'));
  const errors = service.getSemanticDiagnostics(file).length;
  const instantiations = service.getProgram().getInstantiationCount();

  const times = Array.from({ length: EDITS }, (_, edit) => {
    const text = write(programOf(library, size, edit));
    const start = performance.now();
    const entries = service.getCompletionsAtPosition(file, text.length, {})?.entries ?? [];
    const time = performance.now() - start;
    if (errors === 0 && !entries.some(({ name }) => name === library.key)) throw new Error('the key was not offered');
    return time;
  });
  return { errors, instantiations, completionMs: Math.round(times.sort((a, b) => a - b)[EDITS >> 1]) };
}

const editor = openEditor();
const figures = { typescript: ts.version };
// The first round only warms the compiler up, as an editor's is.
for (const size of [SIZES[0], ...SIZES]) {
  figures[size] = Object.fromEntries(
    Object.entries(LIBRARIES).map(([name, library]) => [name, measure(editor, library, size)]),
  );
}
console.log(JSON.stringify(figures));
