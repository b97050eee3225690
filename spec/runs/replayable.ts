import { errorOf, fileWith } from '../support/outcomes';
import { parserWith } from '../support/helpers';

/** A parser with `--replay`, whose warnings are in `parser.warnings`. */
export function replayable(declarations: any[][] = [], options: object = {}, replay: object = {}): any {
  const parser = parserWith([['--replay', { action: 'replay', ...replay }], ...declarations], options);
  const { printMessage } = parser;
  parser.warnings = [];
  parser.printMessage = (message, file) =>
    message.includes(': warning: ') ? parser.warnings.push(message.trim()) : printMessage.call(parser, message, file);
  return parser;
}

/** The path of the file that saves a parse of `argv`. */
export function saved(parser: any, argv: string[] = [], options?: object): string {
  parser.parseKnownArgs(argv);
  return fileWith(parser.effectiveRun(options), 'run.json');
}

/** The differences for which a replay is refused. */
export function listed(parser: any, argv: string[]): string[] {
  return errorOf(parser, argv)
    .split('\n')
    .filter((line) => line.startsWith('  '))
    .map((line) => line.trim());
}
