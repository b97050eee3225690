// Imports point one way. Types are not counted, since they are gone when the code runs.
import { buildSync } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/helpers';

const { inputs } = buildSync({
  absWorkingDir: ROOT,
  entryPoints: ['src/index.ts', 'src/generate/index.ts'],
  outdir: 'unwritten',
  ...{ bundle: true, platform: 'node', write: false, metafile: true },
}).metafile;
const importsOf = (file: string, kinds = ['import-statement']) =>
  inputs[file].imports.filter(({ kind, external }) => kinds.includes(kind) && !external).map(({ path }) => path);

function importersOf(folder: string): string[] {
  const isInside = (file: string) => file.startsWith(folder);
  return Object.keys(inputs).filter(
    (file) => !isInside(file) && importsOf(file, ['import-statement', 'require-call']).some(isInside),
  );
}

test('no file imports itself through others', () => {
  const inCycles = Object.keys(inputs).filter((file) => {
    const reached = new Set(importsOf(file));
    for (const next of reached) for (const further of importsOf(next)) reached.add(further);
    return reached.has(file);
  });
  expect(inCycles).toEqual([]);
});

test('only the entry point imports compat/, and nothing imports generate/', () => {
  expect(importersOf('src/compat/')).toEqual(['src/index.ts']);
  expect(importersOf('src/generate/')).toEqual([]);
});

test('whatever a file exports is used by another', () => {
  const files = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' }).filter((name) =>
    name.endsWith('.ts'),
  );
  const texts = files.map((name) => readFileSync(join(ROOT, 'src', name), 'utf8'));
  const unused = texts.flatMap((text, index) =>
    [...text.matchAll(/^export (?:function\*?|const|class) (\w+)/gm)]
      .filter(([, name]) => !texts.some((other, at) => at !== index && new RegExp(`\\b${name}\\b`).test(other)))
      .map(([, name]) => `${files[index]}: ${name}`),
  );
  expect(unused).toEqual([]);
});
