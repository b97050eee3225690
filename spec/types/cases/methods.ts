import { type Action, type ArgsOf, ArgumentParser, type Namespace, type ParseResult } from 'effective-argparse';
import { typeOf } from './expect';

// Exported, since a program that emits declarations must be able to name these types.
export const parser = new ArgumentParser().argument('--jobs', { type: 'int', default: 1 }).argument('file');
export const args = parser.parseArgs();
export const tried = parser.tryParse([]);
type Args = { jobs: number; file: string };

typeOf(args).is<Args>();
typeOf(null! as ArgsOf<typeof parser>).is<Args>();
typeOf(null! as ReturnType<typeof parser.parseArgs>).is<Args>();
typeOf(parser.parseArgs(['a'] as const)).is<Args>();
typeOf(parser.parseKnownArgs()).is<[Args, string[]]>();
typeOf(parser.parseIntermixedArgs()).is<Args>();
typeOf(parser.parseKnownIntermixedArgs()).is<[Args, string[]]>();
typeOf(parser.parse_args()).is<Args>();
typeOf(parser.parse_known_args()).is<[Args, string[]]>();
typeOf(parser.parseArgs([], { extra: true }).extra).is<boolean>();
typeOf(parser.parseArgs([], { extra: true }).jobs).is<number>();
typeOf(parser.parseArgs([], { jobs: null }).jobs).is<number | null>();
// @ts-expect-error a line has to be split into words
parser.parseArgs('--jobs 2');
// @ts-expect-error the result is not whatever the variable says
export const wrong: { jobs: string } = parser.parseArgs();

// tryParse
typeOf(tried).is<ParseResult<Args>>();
typeOf(parser.try_parse([])).is<ParseResult<Args>>();
if (tried.ok) typeOf(tried).is<{ ok: true; args: Args }>();
else typeOf(tried).is<{ ok: false; status: number; stdout: string; stderr: string }>();
// @ts-expect-error ok has to be checked first
void tried.args;

// Unparsing takes the type that parsing gives.
typeOf(parser.effectiveArgv({ namespace: { ...args, jobs: 2 } })).is<string[]>();
typeOf(parser.effectiveInvocation({ namespace: { jobs: 2, file: 'a' }, pretty: true })).is<string>();
parser.effectiveInvocation(args, { shell: 'fish' });
parser.effectiveArgv({ omit: ['jobs'] });
// @ts-expect-error a value of the wrong type
parser.effectiveArgv({ namespace: { ...args, jobs: '2' } });
// @ts-expect-error a misspelt key
parser.effectiveArgv({ namespace: { ...args, job: 2 } });
// @ts-expect-error in either spelling
parser.effective_argv({ namespace: { job: 2 } });
// A key that is missing is left to its default.
parser.effectiveInvocation({ namespace: { file: 'a' }, strict: true });
// @ts-expect-error the short form is for a whole result
parser.effectiveInvocation({ file: 'a' });
// @ts-expect-error a misspelt option
parser.effectiveArgv({ default: false });
// @ts-expect-error an array has no pretty form
parser.effectiveArgv({ pretty: true });

const tool = new ArgumentParser()
  .subcommands({ dest: 'command', required: true })
  .command('build', {}, (build) => build.argument('target'))
  .command('clean');
tool.effectiveArgv({ namespace: { command: 'build', target: 'arm' } });
// @ts-expect-error that key belongs to another subcommand
tool.effectiveArgv({ namespace: { command: 'clean', target: 'arm' } });

// Statement style.
export const loose = new ArgumentParser({ prog: 'p' });
export const action = loose.addArgument('-j', '--jobs', { type: 'int' });
export const looseArgs = loose.parseArgs();
export const group = loose.addArgumentGroup({ title: 't' });
export const commands = loose.addSubparsers();
typeOf(action).is<Action>();
typeOf(looseArgs).is<Namespace>();
typeOf(looseArgs.anything).is<any>();
typeOf(loose.tryParse()).is<ParseResult<Namespace>>();
loose.effectiveArgv({ namespace: { anything: 1 } });
loose.effectiveInvocation(looseArgs, { pretty: true });
// @ts-expect-error a misspelt option
loose.addArgument('-x', { defualt: 1 });

// A declared type.
interface Declared {
  jobs: number;
}
typeOf(loose.parseArgs<Declared>()).is<Declared>();
typeOf(loose.parseKnownArgs<Declared>([])).is<[Declared, string[]]>();
typeOf(loose.tryParse<Declared>([])).is<ParseResult<Declared>>();
typeOf(parser.parseArgs<Declared>()).is<Declared>();
typeOf(parser.parseArgs<Declared>([])).is<Declared>();
export const assigned: Declared = loose.parseArgs();
