// A parser's examples, as the last section of its help.
import type { Example } from '../model/example';
import { defaultShells } from '../support/shells';
import { powershell } from '../support/shells/powershell';
import { posix } from '../support/shells/unix';
import { paintCode } from './color';
import type { HelpFormatter } from './formatter';
import { LAYOUT } from './layout';
import { MIN_TEXT_WIDTH, withProg } from './sections';
import { shownText } from './values';

/** Quoted for a POSIX shell, on one line: the indentation of a second would become part of a word. */
export function exampleLine(prog: string, argv: readonly string[]): string {
  const quote = (word: string): string => word.split('\n').map(posix.quote).join("$'\\n'");
  return [prog, ...argv.map(quote)].join(' ');
}

/** Help is read where the program runs. On Windows, what cmd.exe and PowerShell read differently is for PowerShell. */
function localLine(prog: string, argv: readonly string[]): string {
  const [usual] = defaultShells();
  if (usual === posix) return exampleLine(prog, argv);
  const { quote } = argv.some((word) => usual.limits?.word(word)) ? powershell : usual;
  return [prog, ...argv.map(quote)].join(' ');
}

function formatExample(formatter: HelpFormatter, { argv, help = '' }: Example): string {
  const layout = formatter[LAYOUT];
  const { prog, width, currentIndent } = layout;
  const words = argv.map((word) => shownText(layout, word));
  const remarks = formatter.splitLines(
    withProg(paintCode(layout, shownText(layout, help)), prog),
    Math.max(width - currentIndent - 2, MIN_TEXT_WIDTH),
  );
  // The command is never wrapped, so that it can be copied.
  const lines = [...[...remarks].map((line) => `# ${line}`.trimEnd()), localLine(prog, words)];
  return `${lines.map((line) => `${' '.repeat(currentIndent)}${line}\n`).join('')}\n`;
}

export function addExamples(formatter: HelpFormatter, examples: readonly Example[]): void {
  formatter.startSection('examples');
  for (const example of examples) formatter[LAYOUT].section.items.push(() => formatExample(formatter, example));
  formatter.endSection();
}
