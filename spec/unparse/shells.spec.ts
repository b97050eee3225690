import fc from 'fast-check';
import { readdirSync } from 'node:fs';
import { REMAINDER } from '../../src';
import { HOSTILE } from '../support/generated';
import { parserWith, runs, scratch, testWith } from '../support/helpers';
import { run } from '../support/outcomes';

const SYNTAX = [...' \t\n\r\x01\x1b\x7f\x85\\\'"`$(){}[]<>|&;*?~#!%^=,:@-+./a1é\u00a0\u2018\u201c\u2013😀'];
const words = [
  ...HOSTILE,
  ...[
    '$(touch ran)',
    '`touch ran`',
    '; touch ran',
    '\ntouch ran\n',
    "'; touch ran; '",
    '>ran',
    '=ls',
    '%self',
    '~root',
  ],
  ...['a\n', '\n\n', '\\', "\\'", '\\\n', 'a=~', '{1..3}', '[a]', '\r\n', '\x1b\n'],
  ...fc.sample(fc.string({ unit: fc.constantFrom(...SYNTAX), maxLength: 6 }), runs(600)),
];

function lineFor(values: string[], options: object): string {
  const parser = parserWith([['--x', { action: 'append' }], ['first'], ['rest', { nargs: REMAINDER }]]);
  return parser.effectiveInvocation({ namespace: { x: values, first: 'f', rest: values }, ...options });
}

describe.each([
  ['bash', 'posix', ['--norc']],
  ['dash', 'posix', []],
  ['zsh', 'posix', ['-f']],
  ['fish', 'fish', ['--no-config']],
])('%s', (program, shell, flags) => {
  const prog = String.raw`printf '%s\0'`;

  /** The words that the shell passes on, in a folder where a glob would match and a command would leave a file. */
  function received(line: string, variables = {}): string[] {
    const cwd = scratch({ a: '', script: `${line}\n` });
    const { stdout, stderr } = run([program, ...flags, 'script'], { LC_ALL: 'C.UTF-8', ...variables }, { cwd });
    expect([stderr, readdirSync(cwd)]).toEqual(['', ['a', 'script']]);
    return stdout.split('\0').slice(0, -1);
  }

  testWith(program).each([false, true])('passes every word on as it is (pretty: %s)', (pretty) => {
    const parser = parserWith([['--x', { action: 'append' }], ['first'], ['rest', { nargs: REMAINDER }]]);
    const args = parser.parseArgs(received(lineFor(words, { shell, prog, pretty })));
    expect({ ...args }).toEqual({ x: words, first: 'f', rest: words });
  });

  testWith(program)('runs nothing from the lenient comment', () => {
    const dests = words.filter(Boolean).slice(0, 60);
    const parser = parserWith([['--kept'], ...dests.map((dest, index) => [`--o${index}`, { dest }])]);
    const namespace = { ...Object.fromEntries(dests.map((dest) => [dest, {}])), kept: 'yes' };
    const line = parser.effectiveInvocation({ namespace, shell, prog, lenient: true });
    expect(line).toMatch(/ # left out: [\w., -]+$/);
    expect(received(line)).toEqual(['--kept', 'yes']);
  });

  testWith(program)('takes a derived name for one command', () => {
    const name = 'a=b c$(touch ran)';
    const replaced = jest.replaceProperty(process, 'argv', ['node', name]);
    const line = parserWith([['x']], { prog: undefined }).effectiveInvocation({ namespace: { x: 'y' }, shell });
    replaced.restore();
    const bin = scratch({ [name]: `#!/bin/sh\n${prog} "$@"` });
    run(['chmod', '-R', '+x', bin]);
    expect(received(line, { PATH: `${bin}:${process.env.PATH}` })).toEqual(['y']);
  });
});

test('no control character other than tab and line feed is printed raw', () => {
  for (const shell of ['posix', 'fish', 'powershell'])
    expect(lineFor(words, { shell })).not.toMatch(/(?![\t\n])\p{Cc}/u);
});

test('a tab is escaped for fish, which drops a pasted one', () => {
  expect(lineFor(['a\tb'], { shell: 'fish' })).not.toContain('\t');
});

test('words are quoted only where they need it', () => {
  expect(lineFor(['a/b.c', 'k=v,1:2', 'naïve'], {})).not.toMatch(/['"]/);
});

// There is no PowerShell here. This reader follows its pages about_Parsing and about_Quoting_Rules, and accepts only
// what those say is literal.
describe('PowerShell, by its documented rules', () => {
  const SINGLE = "['\u2018-\u201b]";
  const VERBATIM = new RegExp(`^'((?:(?!${SINGLE})[^]|${SINGLE}{2})*)'`);
  const EXPANDABLE = /^"((?:[^"\u201c-\u201e`$]|`[^])*)"/;
  const BARE = /^[^\s'"`,;(){}|&<>@#$*?[\]~\u2013-\u2015\u2018-\u201e]+/;

  function read(line: string): string[] {
    const found: string[] = [];
    for (let rest = line; rest !== ''; rest = rest.replace(/^ (?:`\n *)?/, '')) {
      const [whole, inner] = (VERBATIM.exec(rest) ?? EXPANDABLE.exec(rest) ?? BARE.exec(rest))!;
      if (rest[0] === "'") found.push(inner.replace(new RegExp(`${SINGLE}(${SINGLE})`, 'g'), '$1'));
      else if (rest[0] !== '"') found.push(whole);
      else
        found.push(
          inner.replace(/`(?:u\{(\w+)\}|(\W))/g, (_, hex, one) => one ?? String.fromCodePoint(parseInt(hex, 16))),
        );
      rest = rest.slice(whole.length);
      expect(rest).toMatch(/^(?: |$)/);
    }
    return found;
  }

  test.each([false, true])('reads every word as it is (pretty: %s)', (pretty) => {
    const passable = words.filter((word) => word !== '--%');
    const parser = parserWith([['--x', { action: 'append' }], ['first'], ['rest', { nargs: REMAINDER }]]);
    const args = parser.parseArgs(read(lineFor(passable, { shell: 'powershell', pretty })).slice(1));
    expect({ ...args }).toEqual({ x: passable, first: 'f', rest: passable });
  });

  test.each(['-a.b', '-a:b', '1kb', '0x10', '1e3', '1.50', '007', '--'])(
    'quotes %s, which it would split or rewrite',
    (word) => {
      expect(lineFor([word], { shell: 'powershell' }).endsWith(` '${word}'`)).toBe(true);
    },
  );

  test('refuses the stop-parsing token', () => {
    expect(() => lineFor(['--%'], { shell: 'powershell' })).toThrow(/'rest': this shell cannot pass/);
  });
});
