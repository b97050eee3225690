import { fileWith } from '../support/outcomes';
import { parserWith } from '../support/helpers';

/** A parser with `--replay`, whose warnings are in `parser.warnings`. */
export function replayable(declarations: any[][] = [], options: object = {}): any {
  const parser = parserWith([['--replay', { action: 'replay' }], ...declarations], options);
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
