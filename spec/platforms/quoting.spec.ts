// Lines for a named shell, run by that shell.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { UnparseError } from '../../src';
import { IS_LONG_RUN, parserWith, scratch } from '../support/helpers';
import { valuesOf } from '../support/outcomes';
import { BATCH_FILE, callsIn, CMD_PROMPT, EAGER_ZSH, expectWords, inBatches, isAscii, lineFor } from './shells';
import { POWERSHELL, RECORD, UNIX_SHELLS, WORDS } from './shells';

const CMD_WORDS = WORDS.filter((word) => isAscii(word) && !/[%\p{Cc}]/u.test(word));

describe.each([...UNIX_SHELLS, EAGER_ZSH, POWERSHELL, BATCH_FILE, CMD_PROMPT])('$name', (real) => {
  const { shell } = real;
  const options = { shell, prog: RECORD };

  real.test().each(IS_LONG_RUN ? [false, true] : [true])('passes every word on as it is (pretty: %s)', (pretty) => {
    const batches = shell === 'cmd' ? inBatches(CMD_WORDS, 80) : [WORDS];
    const { calls, stderr } = callsIn(real, batches.map((words) => lineFor(words, { ...options, pretty })).join('\n'));
    expect([stderr, calls.length]).toEqual(['', batches.length]);
    batches.forEach((words, index) => expectWords(calls[index], words));
  });

  real.test()('runs nothing from the closing comment', () => {
    const dests = WORDS.filter(Boolean).slice(0, 60);
    const parser = parserWith([
      ['--kept'],
      ['--seed', { default: 7 }],
      ...dests.map((dest, index) => [`--o${index}`, { dest }]),
    ]);
    const namespace = { ...Object.fromEntries(dests.map((dest) => [dest, { a: 1 }])), kept: 'yes', seed: 7 };
    const line = parser.effectiveInvocation({ ...options, namespace, lenient: true });
    expect(line).toMatch(/ (#|rem) left out: [\w., -]+; assumed: seed$/);
    expect(callsIn(real, line)).toMatchObject({ calls: [['--kept', 'yes']], status: 0, stderr: '' });
  });

  describe('a secret from a variable', () => {
    const variables = { KEY: `a 'b' $c * & ^d${shell === 'cmd' ? '' : ' "e" \\'}`, PIN: '-px' };
    function line(pretty = false): string {
      const parser = parserWith(['key', 'pin'].map((name) => [`--${name}`, { secret: true, env: name.toUpperCase() }]));
      valuesOf(parser, [], variables);
      return parser.effectiveInvocation({ ...options, pretty });
    }

    real.test()('is filled in', () => {
      const words = ['--key', variables.KEY, `--pin=${variables.PIN}`];
      expect(callsIn(real, `${line()}\n${line(true)}`, variables).calls).toEqual([words, words]);
    });

    real.test().each([
      ['KEY', { PIN: '1' }],
      ['PIN', { KEY: '1', PIN: '' }],
    ])('stops the line if %s is unset or empty', (name, some) => {
      // Wine, unlike Windows, keeps a variable that is empty.
      const { calls, status, stderr } = callsIn(
        real,
        line(true),
        shell === 'cmd' && name === 'PIN' ? { KEY: '1' } : some,
      );
      expect([calls, stderr]).toEqual([[], expect.stringMatching(`${name}:? (is not set|parameter)`)]);
      if (real !== CMD_PROMPT) expect(status).not.toBe(0);
    });
  });
});

function lineWithName(name: string, shell: string): string {
  const replaced = jest.replaceProperty(process, 'argv', ['node', name]);
  const line = parserWith([['x']], { prog: undefined }).effectiveInvocation({ namespace: { x: 'y' }, shell });
  replaced.restore();
  return line;
}

describe.each([...UNIX_SHELLS, POWERSHELL])('$name', (real) => {
  real.test().each(['a=b c$(echo>ran)', '7'])('takes the derived name %s for one command', (name) => {
    const bin = scratch({ [name]: `#!/bin/sh\n${RECORD} "$@"` });
    chmodSync(join(bin, name), 0o755);
    expect(callsIn(real, lineWithName(name, real.shell), { PATH: `${bin}:${process.env.PATH}` }).calls).toEqual([
      ['y'],
    ]);
  });
});

describe("through a wrapper like npm's", () => {
  BATCH_FILE.test()('cmd passes every word on', () => {
    const words = CMD_WORDS.slice(0, 80);
    const line = lineFor(words, { shell: 'cmd', prog: 'tool' });
    expectWords(callsIn(CMD_PROMPT, line, {}, { 'tool.cmd': `@${RECORD} %*\r\n` }).calls[0], words);
  });

  POWERSHELL.test()('PowerShell passes every word on', () => {
    // Inside the wrapper, words that look like patterns or a home folder count as unquoted on Unix.
    const words = WORDS.filter((word) => !/[*?[]|^~/.test(word));
    const line = lineFor(words, { shell: 'powershell', prog: './tool.ps1' });
    expectWords(callsIn(POWERSHELL, line, {}, { 'tool.ps1': `& ${RECORD} $args` }).calls[0], words);
  });
});

describe('cmd refuses', () => {
  const parser = parserWith([['--a'], ['--b'], ['--key', { secret: true, env: 'KEY' }]]);

  test.each([
    ['a\nb', /line break/],
    ['a\tb', /tab/],
    ['a\u202eb', /control character/],
    ['100%', /'%'/],
    ['x'.repeat(8200), /longer than the 8191/],
  ])('what it cannot pass (%#)', (b, reason) => {
    const options = { shell: 'cmd', namespace: { a: 'x y', b } };
    expect(() => parser.effectiveInvocation(options)).toThrow(UnparseError);
    expect(() => parser.effectiveInvocation(options)).toThrow(
      expect.objectContaining({ dest: 'b', reason: expect.stringMatching(reason) }),
    );
    expect(parser.effectiveInvocation({ ...options, lenient: true })).toBe('p --a "x y" & rem left out: b');
  });

  test.each(['a"b', 'a\\'])('a variable that holds %s', (KEY) => {
    valuesOf(parser, [], { KEY });
    expect(() => parser.effectiveInvocation({ shell: 'cmd' })).toThrow(/'key': cmd.exe cannot pass a variable/);
  });

  test('nothing for a secret that is masked', () => {
    parser.parseArgs(['--key', '100%']);
    expect(parser.effectiveInvocation({ shell: 'cmd' })).toBe('p --key "***"');
  });

  test("a program's name that it would expand", () => {
    expect(() => lineWithName('%OS%', 'cmd')).toThrow(/prog.*'%'/);
  });
});

test.each(['posix', 'fish', 'powershell'])('%s gets no raw control or direction character but a line feed', (shell) => {
  expect(lineFor(WORDS, { shell })).not.toMatch(/(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/u);
});

test('words are quoted only where they need it', () => {
  expect(lineFor(['a/b.c', 'k=v,1:2', 'naïve'], {})).not.toMatch(/['"]/);
  for (const shell of ['cmd', 'powershell']) expect(lineFor(['C:\\a\\b.c', '.\\a'], { shell })).not.toMatch(/['"]/);
});

test("cmd's caret never escapes the quote that opens a line", () => {
  expect(lineFor(['a&b'], { shell: 'cmd', pretty: true, indent: 0 })).toMatch(/\^\n "a&b"$/);
});

test('an unknown shell is a TypeError that lists the others', () => {
  expect(() => lineFor(['a'], { shell: 'csh' })).toThrow(/'posix', 'fish', 'powershell' or 'cmd'/);
});
