import { ArgumentParser } from 'effective-argparse';
import { typeOf } from './expect';

const parser = new ArgumentParser()
  .argument('file')
  .argument('rest', { nargs: '...' })
  .argument('-o', '--out-dir', { required: true })
  .argument('--token', { required: true, secret: true, env: 'TOKEN' })
  .argument('--max-jobs', { type: 'int', default: 1 })
  .argument('--mode', { choices: ['debug', 'release'] })
  .argument('--no-cache', { action: 'store_false', dest: 'cache' })
  .argument('--fast', { action: 'store_const', const: 'fast', dest: 'speed' })
  .argument('--mirror', { action: 'append', type: 'url' })
  .argument('--size', { nargs: 2, type: 'int' })
  .argument('--set', { action: 'map', type: 'date' })
  .argument('--model.depth', { type: 'int' })
  .defaults({ version: 2 });
const needed = { file: 'a', out_dir: 'b' };

// What is required is required, in any spelling.
typeOf(parser.argvFor(needed)).is<string[]>();
parser.argvFor({ file: 'a', outDir: 'b' });
parser.argvFor({ file: 'a', 'out-dir': 'b' });
parser.argvFor({ file: 'a', '--out-dir': 'b' });
// @ts-expect-error no --out-dir
parser.argvFor({ file: 'a' });
// @ts-expect-error no file
parser.argvFor({ outDir: 'b' });
// @ts-expect-error null is not given
parser.argvFor({ file: null, outDir: 'b' });

// A value is a parsed one, or that of a config file.
parser.argvFor(parser.parseArgs());
parser.argvFor({ ...parser.parseArgs(), max_jobs: 2 });
parser.argvFor({ ...needed, maxJobs: '4', mode: 'debug', 'no-cache': true, fast: true, size: [1, '2'] });
parser.argvFor({ ...needed, cache: false, speed: 'fast', mode: undefined, max_jobs: null, $schema: 'a.json' });
parser.argvFor({ ...needed, mirror: ['https://a', new URL('https://b')], set: { a: new Date(), b: '2020-01-01' } });
parser.argvFor({ ...needed, model: { depth: 2 } });
parser.argvFor({ ...needed, 'model.depth': 2 });
// @ts-expect-error a misspelt key
parser.argvFor({ ...needed, max_job: 2 });
const misspelt = { ...needed, max_job: 2 };
// @ts-expect-error also in a variable
parser.argvFor(misspelt);
// @ts-expect-error not a choice
parser.argvFor({ ...needed, mode: 'fast' });
// @ts-expect-error not a number or its word
parser.argvFor({ ...needed, max_jobs: true });
// @ts-expect-error a dest takes its value, and only the flag takes true
parser.argvFor({ ...needed, speed: true });
// @ts-expect-error two are needed
parser.argvFor({ ...needed, size: [1] });

// The keys are those of the parsers on the way to the command.
const tool = new ArgumentParser({ style: 'node' })
  .argument('--dry-run', { action: 'store_true', global: true })
  .subcommands({ dest: 'name', required: true })
  .command('status')
  .command('db', { aliases: ['d'] }, (db) =>
    db
      .argument('--url', { type: 'url', required: true })
      .subcommands({ defaultCommand: 'list' })
      .command('list', {}, (list) => list.argument('--limit', { type: 'int' }))
      .command('drop', {}, (drop) => drop.argument('table')),
  );
tool.argvFor({}, { command: ['status'] });
tool.argvFor({ dryRun: true, url: 'pg://a', table: 't' }, { command: ['db', 'drop'] });
tool.argvFor({ url: 'pg://a', limit: 1 }, { command: ['d'] });
tool.argvFor({ name: 'db', url: 'pg://a' });
tool.argvFor({ db: { url: 'pg://a' } }, { command: ['db'] });
tool.argvFor(tool.parseArgs());
// @ts-expect-error no command
tool.argvFor({ dryRun: true });
// @ts-expect-error no such command
tool.argvFor({}, { command: ['stats'] });
// @ts-expect-error nor by its dest
tool.argvFor({ name: 'stats' });
// @ts-expect-error status has none below it
tool.argvFor({}, { command: ['status', 'list'] });
// @ts-expect-error no table
tool.argvFor({ url: 'pg://a' }, { command: ['db', 'drop'] });
// @ts-expect-error no url
tool.argvFor({ table: 't' }, { command: ['db', 'drop'] });
// @ts-expect-error a key of another command
tool.argvFor({ url: 'pg://a', table: 't', limit: 1 }, { command: ['db', 'drop'] });

// What the compiler does not know is checked when the call runs.
declare const form: Record<string, unknown>;
declare const names: string[];
tool.argvFor(form, { command: ['db'] });
tool.argvFor(JSON.parse('{}'));
tool.argvFor({ table: 't' }, { command: names });
tool.argvFor({ table: 't' }, { command: [names[0], 'drop'] });
new ArgumentParser().argvFor({ any: 1 }, { command: ['a'] });
new ArgumentParser({ style: 'node' }).argvFor({ any: 1 });
parser.argument(names[0]).argvFor({ ...needed, any: 1 });
export const wordsFor = <Parser extends ArgumentParser>(any: Parser, values: object) => any.argvFor(values);
export class Tool extends ArgumentParser {
  override argvFor(values: object, options?: { command?: readonly string[] }): string[] {
    return super.argvFor(values, options);
  }
}
