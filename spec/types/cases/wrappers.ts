import { ArgumentParser, type Namespace, type RunResult } from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();
const root = p.argument('-v', { action: 'store_true' }).subcommands({ dest: 'name', required: true });

// A wrapper that passes on what it gets leaves the result as it is.
export const passing = root
  .aroundHandler(async (args, next) => {
    typeOf(args).is<{ v: boolean; name: string }>();
    try {
      return await next();
    } finally {
      console.log('done');
    }
  })
  .aroundHandler((_, next) => next())
  .command('a', {}, (a) => a.handler(() => 1));
typeOf(passing.run()).is<Promise<number>>();
typeOf(passing.tryRun([])).is<Promise<RunResult<number>>>();
typeOf(passing.parseArgs()).is<{ v: boolean; name: 'a' }>();

// Otherwise the outermost one gives it.
export const replacing = root
  .aroundHandler(async (_, next) => String(await next()))
  .aroundHandler(() => true)
  .command('a', {}, (a) => a.aroundHandler(() => null).handler(() => 1));
typeOf(replacing.run()).is<Promise<string>>();
typeOf(
  root
    .command('a', {}, (a) => a.aroundHandler(async (args, next) => (await next(), args.name)).handler(() => 1))
    .command('b', {}, (b) => b.handler(() => 2))
    .run(),
).is<Promise<'a' | number>>();
typeOf(
  root
    .aroundHandler((_, next) => next().catch(() => 'failed'))
    .command('a', {}, (a) => a.handler(() => 1))
    .run(),
).is<Promise<unknown>>();

// First in a chain, and in statement style.
const first = p.aroundHandler((args) => (typeOf(args).is<Namespace>(), 'wrapped'));
typeOf(first.parseArgs()).is<Namespace>();
typeOf(
  first
    .argument('x')
    .handler(() => 1)
    .run(),
).is<Promise<string>>();
typeOf(p.tryRun()).is<Promise<RunResult>>();

// A function that is declared apart.
async function timed(_: { v: boolean }, next: () => Promise<unknown>): Promise<number> {
  await next();
  return 1;
}
typeOf(root.aroundHandler(timed).run()).is<Promise<number>>();
// @ts-expect-error this parser has no -v
p.argument('x').aroundHandler(timed);
// @ts-expect-error a key of a subcommand
root.command('a', {}, (a) => a.argument('x')).aroundHandler((args) => args.x);
