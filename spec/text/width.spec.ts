import fc from 'fast-check';
import { cellsOf, widthOf } from '../../src/support/text/width';
import { runs } from '../support/helpers';

const WIDTHS: [string, number][] = [
  ['a', 1],
  ['é', 1],
  ['e\u0301', 1],
  ['ж', 1],
  ['ｱ', 1],
  ['©', 1],
  ['文', 2],
  ['𠮷', 2],
  ['한', 2],
  ['한'.normalize('NFD'), 2],
  ['Ａ', 2],
  ['。', 2],
  ['🙂', 2],
  ['❤️', 2],
  ['👍🏽', 2],
  ['👩‍👩‍👧', 2],
  ['🇯🇵', 2],
  ['\u200b', 0],
  ['\x1b[1;31m', 0],
  ['\x1b]8;;https://example.org\x1b\\', 0],
];

test.each(WIDTHS)('%j takes %i columns', (text, columns) => {
  expect(widthOf(text)).toBe(columns);
});

test('widths add up, and characters stay whole', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...WIDTHS), { minLength: 1 }), (parts) => {
      const text = parts.map(([one]) => one).join('');
      expect(widthOf(text)).toBe(parts.reduce((sum, [, columns]) => sum + columns, 0));
      expect(cellsOf(text)).toEqual(parts.map(([one]) => one));
    }),
    runs(100),
  );
});

test('so they do where a long text is taken in pieces', () => {
  for (const [character, columns] of WIDTHS) {
    for (let before = 504; before <= 512; before++) {
      expect(widthOf(`${'é'.repeat(before)}${character}é`)).toBe(before + columns + 1);
    }
  }
  const marks = `e${'\u0301'.repeat(2000)}`;
  expect(cellsOf(marks).join('')).toBe(marks);
});
