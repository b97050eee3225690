// What compiles where a parser, a name or a value has a type parameter as its type.
import { type ArgumentOptions, ArgumentParser } from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();

void (<Name extends string>(name: Name) => p.argument(`--${name}`, { required: true }));
void (<Name extends string>(name: Name) => p.argument(name, { dest: 'x' }).argument('-y', { dest: name }));
void (<Flags extends string[]>(...all: Flags) => p.argument(...all, { required: true }));
void (<Choice extends string>(choices: Choice[]) => p.argument('-x', { choices, default: choices[0] }));
void (<Value>(type: (word: string) => Value) => p.argument('-x', { type }));
void (<Nargs extends '+' | '*'>(nargs: Nargs) => p.argument('-x', { nargs, type: 'int' }));
void ((options: ArgumentOptions) => p.argument('x', options));

export function addCommands<Parser extends ArgumentParser, Name extends string>(parser: Parser, name: Name): void {
  parser.command(name);
  parser.command('a', {}, (a) => a.argument('x'));
  parser.command('b', {}, (b) => void b.addArgument('x'));
  p.command(name, { help: name }, (named: ArgumentParser) => named.argument('x'));
}

export class Tool extends ArgumentParser {
  define(): void {
    this.argument('-x', { type: 'int', required: true });
    this.command('a', {}, (a) => a.argument('x'));
    this.aroundHandler((_, next) => next());
  }
}

// An override that passes on whatever it gets.
export class Logging extends ArgumentParser {
  override argument(...declaration: any[]): any {
    return super.argument(...declaration);
  }
  override command(name: string, options?: object, build?: (parser: any) => unknown): any {
    return super.command(name, options, build);
  }
}

// A generic function builds a command.
const withPaging = <Parser extends ArgumentParser>(parser: Parser) => parser.argument('--page-size');
typeOf(
  new ArgumentParser({ destCase: 'camel' }).subcommands({ required: true }).command('a', {}, withPaging).parseArgs(),
).is<{ pageSize: string | undefined }>();

// An async function does too. Its chain is inside a promise, so the result has any key.
typeOf(
  p
    .subcommands({ required: true })
    .command('a', {}, async (a) => a.argument('--x'))
    .parseArgs().x,
).is<unknown>();
p.group({}, async (group) => group.argument('-x')).exclusiveGroup({}, async (group) => group.argument('-y'));
