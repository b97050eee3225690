import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/helpers';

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
