// Compiled, never run. It is valid against npm argparse's declarations, so it has to be valid against this package's.
import * as argparse from 'argparse';
import {
  Action,
  type ActionConstructorOptions,
  type ActionsContainer,
  ArgumentDefaultsHelpFormatter,
  ArgumentError,
  type ArgumentGroup,
  type ArgumentOptions,
  ArgumentParser,
  type ArgumentParserOptions,
  ArgumentTypeError,
  BooleanOptionalAction,
  FileType,
  HelpFormatter,
  type HelpFormatterOptions,
  type MutuallyExclusiveGroup,
  Namespace,
  RawTextHelpFormatter,
  type SubparsersAction,
  SUPPRESS,
} from 'argparse';

const settings: ArgumentParserOptions = { prog: 'p', add_help: false, prefix_chars: '-+', argument_default: SUPPRESS };
const parent = new ArgumentParser(settings);
export const parser: ArgumentParser = new argparse.ArgumentParser({
  parents: [parent],
  formatter_class: ArgumentDefaultsHelpFormatter,
  fromfile_prefix_chars: '@',
  conflict_handler: 'resolve',
  allow_abbrev: false,
  exit_on_error: false,
  suggest_on_error: true,
});
ArgumentParser({ formatter_class: (options) => new RawTextHelpFormatter({ ...options, max_help_position: 30 }) });

const shared: ArgumentOptions = { type: 'int', nargs: argparse.ONE_OR_MORE, metavar: ['A', 'B'], choices: [1, 2] };
const widened = { type: 'int', action: 'append', default: null };
const flags = ['-w', '--wide'] as const;
export const jobs: Action = parser.add_argument('-j', '--jobs', shared);
parser.add_argument(...flags, widened);
parser.add_argument('-a', '-b', '--cee');
parser.add_argument('--color', { action: BooleanOptionalAction, default: true, deprecated: true });
parser.add_argument('--in', { type: FileType('r') });
parser.add_argument('--out', { type: new FileType({ flags: 'w', encoding: 'utf8' }) });
parser.add_argument('--url', { type: URL });
parser.add_argument('--number', { type: Number, choices: new Set([1]) });
parser.add_argument('--port', {
  type: (word: string) => {
    if (word === '') throw new ArgumentTypeError('empty');
    return Number(word);
  },
});
jobs.option_strings.push('-J');
jobs.required = true;
jobs.help = undefined;

class Pairs extends Action {
  constructor(options: ActionConstructorOptions) {
    options.nargs = 2;
    super(options);
  }
  call(_parser: ArgumentParser, namespace: Namespace, values: string[], optionString?: string): void {
    if (values[0] === '') throw new ArgumentError(this, `${optionString} or ${this.option_strings[0]}`);
    namespace[this.dest] = values;
  }
}
class Loose extends Action {
  call(_parser: ArgumentParser, namespace: Namespace, values: unknown): void {
    namespace[this.dest] = values;
  }
}
parser.add_argument('--pair', { action: Pairs });
parser.register('action', 'loose', Loose);
parser.register('type', 'hex', (word: string) => parseInt(word, 16));

const group: ArgumentGroup = parser.add_argument_group({ title: 't', description: 'd' });
const exclusive: MutuallyExclusiveGroup = group.add_mutually_exclusive_group({ required: true });
const containers: ActionsContainer[] = [parser, group, exclusive];
for (const container of containers) container.set_defaults({ level: container.get_default('jobs') });

class Quiet extends ArgumentParser {
  error(message: string): never {
    throw new Error(message);
  }
  exit(status?: number, message?: string): void {
    super.exit(status, message);
  }
  format_help(): string {
    return super.format_help().trim();
  }
  convert_arg_line_to_args(line: string): string[] {
    return line.split(' ');
  }
}
class Wide extends HelpFormatter {
  constructor(options: HelpFormatterOptions) {
    super({ ...options, width: 200 });
  }
}
const commands: SubparsersAction = parser.add_subparsers({ dest: 'command', parser_class: Quiet, required: true });
commands.add_parser('run', { aliases: ['r'], help: 'run it', formatter_class: Wide }).add_argument('target');

interface Args {
  jobs: number[];
}
export const declared: Args = parser.parse_args<Args>();
export const cast = parser.parse_args([]) as Args;
export const loose: number = parser.parse_args(['a']).anything;
export const filled = parser.parse_args([], new Namespace({ jobs: [] })).jobs;
export const [known, rest]: [Namespace, string[]] = parser.parse_known_args();
export const mixed = parser.parse_known_intermixed_args([])[0].jobs + parser.parse_intermixed_args().jobs;
export const text: string = parser.format_usage() + parser.format_help() + parser.prog;
parser.print_help(process.stderr);
parser.print_usage();
parser.exit();
class Input extends FileType {}
parser.add_argument('--own', { type: new Input('r') });
