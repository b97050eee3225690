import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { cellsOf, widthOf } from '../../src/support/text/width';
import { parserWith, ROOT, runs } from '../support/helpers';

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

describe('beside string-width', () => {
  function measured(texts: string[]): number[] {
    const program = `import width from 'string-width';
import { readFileSync } from 'node:fs';
console.log(JSON.stringify(JSON.parse(readFileSync(0)).map((text) => width(text))));`;
    const options = { input: JSON.stringify(texts), cwd: ROOT, encoding: 'utf8' } as const;
    return JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], options));
  }
  function differing(texts: string[]): string[] {
    const expected = measured(texts);
    return texts.filter((text, index) => widthOf(text) !== expected[index]);
  }

  const SENTENCES = [
    'फ़ाइलों को किसी दूसरी निर्देशिका में कॉपी करें और स्थिति दिखाएँ',
    'கோப்புகளை வேறொரு கோப்புறைக்கு நகலெடுக்கவும்',
    'ফাইলগুলি অন্য ডিরেক্টরিতে অনুলিপি করুন',
    'ﾌｧｲﾙｦ ﾍﾞﾂﾉ ﾃﾞｨﾚｸﾄﾘﾆ ｺﾋﾟｰｼﾏｽ',
    'ఫైళ్ళను మరొక డైరెక్టరీకి కాపీ చేయండి ഫയലുകൾ പകർത്തുക ಕಡತಗಳನ್ನು ನಕಲಿಸಿ',
    'ගොනු පිටපත් කරන්න ဖိုင်များကို ကူးယူပါ ចម្លងឯកសារ ཡིག་ཆ་འདྲ་བཤུས',
    'คัดลอกไฟล์ไปยังที่อื่น สำเนา ສຳເນົາໄຟລ໌',
    'اِنْسَخ الملفات העתֵק קבצים ፋይሎችን ቅዳ',
    'ファイルを複製します。 复制文件， 파일을 복사합니다',
    `${'sao chép tệp 파일을 がぎ'.normalize('NFD')} αντιγραφή копировать`,
    '1️⃣ #⃣ ❤️‍🔥 ❤‍🔥 🏳️‍🌈 ☝🏽 🏴󠁧󠁢󠁳󠁣󠁴󠁿 ©️ © 🇯🇵 🇯',
  ];

  test('every character has the same width', () => {
    // Tab and line feed count as a space. The planes that are left out are unassigned or private.
    const characters = Array.from({ length: 0x34000 }, (_, code) => String.fromCodePoint(code));
    expect(differing(characters.filter((one) => !/[\p{Cn}\t\n]/u.test(one)))).toEqual([]);
  });

  test('so has every word, and every mark on a letter of its block', () => {
    const marked = Array.from({ length: 0x20000 }, (_, code) => [(code & ~0x7f) | 0x15, code])
      .map((codes) => String.fromCodePoint(...codes))
      .filter((pair) => /^\p{L}\p{M}$/u.test(pair));
    expect(marked.length).toBeGreaterThan(1000);
    expect(differing([...SENTENCES.flatMap((text) => text.split(' ')), ...marked])).toEqual([]);
  });

  test('help in any of these scripts fills the width, and no more', () => {
    const parser = parserWith(SENTENCES.map((text, index) => [`--o${index}`, { help: `${text} `.repeat(6) }]));
    expect(Math.max(...measured(parser.formatHelp().split('options:')[1].split('\n')))).toBe(78);
  });
});
