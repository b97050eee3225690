// A parser's examples, as the last section of its help.
import type { Example } from '../model/example';
import { SHELLS } from '../support/shells';
import type { HelpFormatter } from './formatter';
import { LAYOUT } from './layout';
import { MIN_TEXT_WIDTH, withProg } from './sections';

function formatExample(formatter: HelpFormatter, { argv, help = '' }: Example): string {
  const { prog, width, currentIndent } = formatter[LAYOUT];
  const remarks = formatter.splitLines(withProg(help, prog), Math.max(width - currentIndent - 2, MIN_TEXT_WIDTH));
  // The command is never wrapped, so that it can be copied.
  const lines = [
    ...[...remarks].map((line) => `# ${line}`.trimEnd()),
    [prog, ...argv.map(SHELLS.posix.quote)].join(' '),
  ];
  return `${lines.map((line) => `${' '.repeat(currentIndent)}${line}\n`).join('')}\n`;
}

export function addExamples(formatter: HelpFormatter, examples: readonly Example[]): void {
  formatter.startSection('examples');
  for (const example of examples) formatter[LAYOUT].section.items.push(() => formatExample(formatter, example));
  formatter.endSection();
}
