// Lines pasted at a real prompt, where the line editor and history get at them before the shell's parser does.
import { readdirSync } from 'node:fs';
import { Terminal, testIn } from '../generate/terminal';
import { IS_LONG_RUN, parserWith, scratch } from '../support/helpers';
import { valuesOf } from '../support/outcomes';
import { expectWords, inBatches, lineFor, WORDS } from './shells';

/** A terminal sends a line break as Enter, and marks a paste only if the shell has asked it to. */
const WAYS = {
  'with bracketed paste': (line: string) => `\x1b[200~${line.replaceAll('\n', '\r')}\x1b[201~`,
  'as if typed': (line: string) => line.replaceAll('\n', '\r'),
};

describe.each([
  ['bash', 'posix', 'export KEY="a  b"'],
  ['zsh', 'posix', 'export KEY="a  b"; setopt magicequalsubst'],
  ['fish', 'fish', 'set -x KEY "a  b"'],
  ['powershell', 'powershell', '$env:KEY = "a  b"'],
] as const)('%s', (name, shell, setUp) => {
  // PowerShell's editor never asks.
  describe.each(Object.entries(WAYS).slice(name === 'powershell' || !IS_LONG_RUN ? 1 : 0))('%s', (_way, keysFor) => {
    function pasting(body: (paste: (line: string) => string[]) => void): void {
      const folder = scratch({ a: '' });
      const terminal = new Terminal(name, folder, setUp, {});
      try {
        body((line) => terminal.run(keysFor(line)));
      } finally {
        terminal.close();
      }
      expect(readdirSync(folder)).toEqual(['a']);
    }

    testIn(name)('every word arrives as it is', () =>
      pasting((paste) =>
        inBatches(WORDS.slice(0, 300), 12).forEach((words, index) =>
          expectWords(paste(lineFor(words, { shell, prog: 'tool', pretty: index % 2 === 1 })), words),
        ),
      ),
    );

    testIn(name)('a secret, a folder and the closing comment leave the words alone', () => {
      const parser = parserWith([
        ['--key', { secret: true, env: 'KEY' }],
        ['--seed', { default: 7 }],
        ['--mode', { choices: ['a'] }],
      ]);
      valuesOf(parser, [], { KEY: 'a  b' });
      const options = { shell, prog: 'tool', standalone: true, lenient: true, changes: { mode: 'b' } };
      const line = parser.effectiveInvocation(options);
      expect(line).toMatch(/(cd|Set-Location) .*; # left out: mode; assumed: seed$/);
      pasting((paste) => expect(paste(line)).toEqual(['--key', 'a  b']));
    });
  });
});
