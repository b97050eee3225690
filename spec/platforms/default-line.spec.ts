// On Windows, the line for no named shell. It may be pasted into cmd.exe or into PowerShell.
import { parserWith, withEnv } from '../support/helpers';
import { valuesOf } from '../support/outcomes';
import { asOnWindows, BATCH_FILE, callsIn, CMD_PROMPT, expectWords, inBatches, isAscii, lineFor } from './shells';
import { LEGACY_POWERSHELL, POWERSHELL, RECORD, WORDS } from './shells';

const ORDINARY = [
  ...['C:\\a\\b.txt', 'C:\\Program Files (x86)\\a b.txt', 'C:\\', '..\\a', '\\\\host\\c$\\a b', '\\', 'a b', "it's"],
  ...['a&echo>ran', 'https://example.com/?a=1&b=2#c', 'a,b', 'a;b', 'a|b', '^a', '1.50', '-5', '*.txt', '@a', 'a!b!'],
];

/** In PowerShell, unless `variables` say that cmd.exe has started the program. */
const onWindows = <Result>(body: () => Result, variables = {}): Result =>
  withEnv({ MSYSTEM: '', ORIGINAL_PATH: '', PROMPT: '', ...variables }, () => asOnWindows(body));
const defaultLine = (words: string[], variables = {}) =>
  onWindows(() => lineFor(words, { prog: RECORD, pretty: true }), variables);
const IN_CMD = { PROMPT: '$P$G' };

const isShared = (word: string) => defaultLine([word]).startsWith(RECORD);
const SHARED = WORDS.filter(isShared);
const UNSHARED = WORDS.filter((word) => !SHARED.includes(word));

test('ordinary values have a spelling that both read', () => {
  expect([...ORDINARY, '', 'C:\\a b\\', '.\\a b\\', '{"a":"b & c"}', 'é 文'].filter((word) => !isShared(word))).toEqual(
    [],
  );
  expect(defaultLine(['C:\\a b'])).toBe(`${RECORD} --x "C:\\a b" f "C:\\a b"`);
});

describe.each([POWERSHELL, BATCH_FILE, CMD_PROMPT])('$name', (real) => {
  real.test()('reads every word that has such a spelling', () => {
    const batches = inBatches([...ORDINARY, ...SHARED.filter((word) => real === POWERSHELL || isAscii(word))], 80);
    const { calls, stderr } = callsIn(real, batches.map((words) => defaultLine(words)).join('\n'));
    expect([stderr, calls.length]).toEqual(['', batches.length]);
    batches.forEach((words, index) => expectWords(calls[index], words));
  });

  real.test()('passes over the closing comment', () => {
    const parser = parserWith([['--kept'], ['--seed', { default: 7 }], ['--mode', { choices: ['a'] }]]);
    const options = { prog: RECORD, lenient: true, namespace: { kept: 'a b', seed: 7, mode: 'b' } };
    const line = onWindows(() => parser.effectiveInvocation(options));
    expect(line).toMatch(/# left out: mode; assumed: seed$/);
    expect(callsIn(real, line)).toMatchObject({ calls: [['--kept', 'a b']], status: 0, stderr: '' });
  });
});

LEGACY_POWERSHELL.test()("ordinary values and an option's empty one survive PowerShell's older way of passing", () => {
  const parser = parserWith([['--config'], ['words', { nargs: '*' }]]);
  const namespace = { config: '', words: ORDINARY };
  const line = onWindows(() => parser.effectiveInvocation({ prog: RECORD, namespace }));
  expect(valuesOf(parser, callsIn(LEGACY_POWERSHELL, line).calls[0])).toEqual(namespace);
});

describe('any other word, or a secret, gives a line for one shell that the other refuses', () => {
  const CMD_ONLY = UNSHARED.filter((word) => isAscii(word) && defaultLine([word], IN_CMD).startsWith('@'));
  function withSecret(variables = {}): string {
    const parser = parserWith([['--key', { secret: true, env: 'KEY' }]]);
    valuesOf(parser, [], { KEY: 'a&b' });
    return onWindows(() => parser.effectiveInvocation({ prog: RECORD }), variables);
  }
  const KEY = { KEY: 'a&b' };

  POWERSHELL.test()("PowerShell reads PowerShell's", () => {
    const { calls } = callsIn(POWERSHELL, `${defaultLine(WORDS)}\n${withSecret()}`, KEY);
    expectWords(calls[0], WORDS);
    expect(calls[1]).toEqual(['--key', 'a&b']);
  });

  CMD_PROMPT.test()("cmd runs nothing of PowerShell's", () => {
    const lines = [...UNSHARED.slice(0, 150).map((word) => defaultLine([word])), withSecret()];
    expect(callsIn(CMD_PROMPT, [...lines, `${RECORD} end`].join('\n'), KEY).calls).toEqual([['end']]);
  });

  CMD_PROMPT.test()("cmd reads cmd's", () => {
    const { calls } = callsIn(CMD_PROMPT, `${defaultLine(CMD_ONLY, IN_CMD)}\n${withSecret(IN_CMD)}`, KEY);
    expect(CMD_ONLY).toContain('$(echo>ran)');
    expectWords(calls[0], CMD_ONLY);
    expect(calls[1]).toEqual(['--key', 'a&b']);
  });

  POWERSHELL.test()("PowerShell runs nothing of cmd's", () => {
    const lines = [...CMD_ONLY.map((word) => defaultLine([word], IN_CMD)), withSecret(IN_CMD), `${RECORD} end`];
    const script = '(Get-Content lines) | % { try { Invoke-Expression $_ } catch {} }';
    expect(callsIn(POWERSHELL, script, KEY, { lines: lines.join('\n') }).calls).toEqual([['end']]);
  });
});

test('nothing throws, however long or odd', () => {
  for (const word of ['a\nb', '--%', 'x'.repeat(9000)]) expect(defaultLine([word], IN_CMD)).toMatch(/^\. node/);
});

test.each([{ MSYSTEM: 'MINGW64' }, { ORIGINAL_PATH: '/cygdrive/c/Windows' }])('with %j it is for bash', (variables) => {
  expect(defaultLine(['a $b'], variables)).toBe(lineFor(['a $b'], { prog: RECORD, pretty: true, shell: 'posix' }));
});

POWERSHELL.test()("PowerShell's line goes through a wrapper like npm's, whose exit ends only itself", () => {
  const line = onWindows(() => lineFor(['$a b'], { prog: './tool.ps1' }));
  const { calls } = callsIn(
    POWERSHELL,
    `${line}\n${RECORD} end`,
    {},
    { 'tool.ps1': `& ${RECORD} $args; exit $LASTEXITCODE` },
  );
  expect(calls).toEqual([['--x', '$a b', 'f', '$a b'], ['end']]);
});

test('examples in help are quoted for those shells too', () => {
  const parser = parserWith([['x']], { examples: [{ argv: ['a & b'] }, { argv: ["it's $5"] }] });
  expect(onWindows(() => parser.formatHelp())).toMatch(/ p "a & b"\n+ +p 'it''s \$5'\n/);
});

test('with an empty prog, nothing stands before the words', () => {
  const parser = parserWith([['--key', { secret: true, env: 'KEY' }]]);
  valuesOf(parser, [], { KEY: 'a' });
  expect(onWindows(() => parser.effectiveInvocation({ prog: '' }), IN_CMD)).toBe('--key "$env:KEY"');
  expect(parser.effectiveInvocation({ prog: '', shell: 'fish' })).toBe('--key "$KEY"');
});
