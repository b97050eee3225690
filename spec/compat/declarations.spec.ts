import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/helpers';
import { errorsIn, project } from '../types/compiler';

const files = { 'program.ts': readFileSync(join(__dirname, 'programs/typed.ts'), 'utf8') };

test("the program is valid against npm argparse's declarations", () => {
  const folder = project(files);
  cpSync(join(ROOT, 'node_modules/argparse'), join(folder, 'node_modules/argparse'), { recursive: true });
  expect(errorsIn(folder)).toEqual([]);
});

test('and against this package, installed under that name', () => {
  expect(errorsIn(project(files, 'argparse'))).toEqual([]);
});
