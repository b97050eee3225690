import { ArgumentParser, SUPPRESS } from 'effective-argparse';
import { typeOf } from './expect';

const p = new ArgumentParser();
type Text = string | undefined;

typeOf(p.argument('--max-jobs').parseArgs()).is<{ max_jobs: Text }>();
typeOf(p.argument('-j', '--max-jobs', '--jobs').parseArgs()).is<{ max_jobs: Text }>();
typeOf(p.argument('-j', '-k').parseArgs()).is<{ j: Text }>();
typeOf(p.argument('-dry-run').parseArgs()).is<{ dry_run: Text }>();
typeOf(p.argument('--a--b').parseArgs()).is<{ a__b: Text }>();
typeOf(p.argument('-j', { dest: 'maxJobs' }).parseArgs()).is<{ maxJobs: Text }>();
typeOf(p.argument('in-file').parseArgs()).is<{ 'in-file': string }>();
typeOf(p.argument({ dest: 'file' }).parseArgs()).is<{ file: string }>();
typeOf(p.argument('a').argument('-b', { dest: SUPPRESS }).parseArgs()).is<{ a: string }>();
typeOf(p.argument('--constructor').argument('toString').parseArgs()).is<{ constructor: Text; toString: string }>();

// Other prefix characters.
const plus = new ArgumentParser({ prefixChars: '+/' });
typeOf(plus.argument('+n', '++dry-run').argument('/v').parseArgs()).is<{ dry_run: Text; v: Text }>();
typeOf(new ArgumentParser({ prefix_chars: '+' }).argument('+n').parseArgs()).is<{ n: Text }>();

// A name that the compiler does not know leaves the result open, and the other keys exact.
declare const flag: string;
declare const flags: string[];
typeOf(p.argument(flag).argument('a').parseArgs()).is<{ [key: string]: unknown; a: string }>();
typeOf(p.argument(...flags).parseArgs().x).is<unknown>();
typeOf(p.argument(`--${flag}`).parseArgs().x).is<unknown>();
typeOf(p.argument('--x', { dest: flag }).parseArgs().x).is<unknown>();
typeOf(p.argument(flag, { dest: 'x' }).parseArgs()).is<{ x: Text }>();

const args = p.argument('--max-jobs').parseArgs();
// @ts-expect-error a misspelt key
void args.max_job;
// @ts-expect-error a dest is not camelCased
void args.maxJobs;
// @ts-expect-error help stores nothing
void args.help;
