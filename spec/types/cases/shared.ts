// Sets of arguments that several parsers use, exported as they would be from a file of their own.
import { ArgumentParser } from 'effective-argparse';
import { typeOf } from './expect';

type Text = string | undefined;

export const paging = new ArgumentParser({ addHelp: false })
  .argument('--page', { type: 'int', default: 1 })
  .argument('--sort');
typeOf(
  new ArgumentParser()
    .subcommands({ required: true })
    .command('list', { parents: [paging] }, (list) =>
      list.handler((args) => typeOf(args).is<{ page: number; sort: Text }>()),
    )
    .parseArgs(),
).is<{ page: number; sort: Text }>();

export const withOutput = <Parser extends ArgumentParser>(parser: Parser) =>
  parser
    .argument('-v', '--verbose', { action: 'count', default: 0 })
    .argument('--log-file', { type: (word) => word.length })
    .argument('--a')
    .argument('--b')
    .argument('--c')
    .argument('--d')
    .defaults({ retries: 3 });
typeOf(
  withOutput(new ArgumentParser({ destCase: 'camel' }).argument('x'))
    .argument('y')
    .parseArgs(),
).is<{
  x: string;
  verbose: number;
  logFile: number | undefined;
  a: Text;
  b: Text;
  c: Text;
  d: Text;
  retries: 3;
  y: string;
}>();

// Names may be type parameters.
export const named = <Name extends string>(name: Name) => {
  new ArgumentParser().argument(name).argument(`--${name}`, { type: 'int' }).argument('-x', name);
};
export const spread = <Flags extends string[]>(...flags: Flags) => {
  new ArgumentParser().argument(...flags);
  new ArgumentParser().argument(...flags, { help: 'text' });
};

export const withFormat = <Parser extends ArgumentParser>(parser: Parser) =>
  withOutput(parser)
    .exclusiveGroup({}, (one) => one.argument('--json', { action: 'store_true' }).argument('--template'))
    .argument('--z');
new ArgumentParser().command('a', {}, (a) => withFormat(a).handler((args) => typeOf(args.json).is<boolean>()));
