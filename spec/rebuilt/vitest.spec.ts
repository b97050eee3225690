// The main options of Vitest: a default command, options on either side of it, and flags that are turned off.
import { ArgumentParser, BooleanOptionalAction } from '../../src';
import { testLines, testMistakes } from './usual-lines';

const global = true;
const withFilters = (command) => command.argument('filters', { nargs: '*' });

const vitest = () =>
  new ArgumentParser({ prog: 'vitest', style: 'node', exitOnError: false })
    .argument('-c', '--config', { global })
    .argument('-w', '--watch', { action: BooleanOptionalAction, global })
    .argument('-u', '--update', { action: 'store_true', env: 'UPDATE_SNAPSHOT', global })
    .argument('-t', '--testNamePattern', { global })
    .argument('--reporter', { action: 'append', default: ['default'], global })
    .argument('--project', { action: 'append', global })
    .argument('--coverage', { action: 'store_true', global })
    .argument('--coverage.provider', { dest: 'provider', choices: ['v8', 'istanbul'], default: 'v8', global })
    .argument('--isolate', { action: BooleanOptionalAction, default: true, global })
    .argument('--changed', { nargs: '?', const: 'HEAD', global })
    .argument('--bail', { type: 'int', default: 0, global })
    .argument('--shard', { type: 'int', delimiter: '/', global })
    .subcommands({ dest: 'command', defaultCommand: 'watch' })
    .command('watch', { aliases: ['dev'] }, withFilters)
    .command('run', {}, withFilters)
    .command('related', {}, (related) => related.argument('filters', { nargs: '+' }))
    .command('list', {}, (list) => withFilters(list).argument('--json', { action: 'store_true' }));

const USUAL = {
  ...{ command: 'watch', filters: [], reporter: ['default'], project: [], shard: [] },
  ...{ update: false, coverage: false, provider: 'v8', isolate: true, bail: 0 },
};

testLines(vitest, USUAL, [
  ['', {}],
  ['run', { command: 'run' }],
  ['dev', { command: 'dev' }],
  ['parser', { filters: ['parser'] }],
  ['--watch=false', { watch: false }],
  ['--no-isolate run a -u b', { command: 'run', filters: ['a', 'b'], isolate: false, update: true }],
  ["run -t 'adds two'", { command: 'run', testNamePattern: 'adds two' }],
  ['-t run', { testNamePattern: 'run' }],
  ['run --coverage --coverage.provider=istanbul', { command: 'run', coverage: true, provider: 'istanbul' }],
  ['--reporter=dot run --reporter json', { command: 'run', reporter: ['dot', 'json'] }],
  ['--project web --project api login', { project: ['web', 'api'], filters: ['login'] }],
  ['run --shard=1/3 --bail 1', { command: 'run', shard: [1, 3], bail: 1 }],
  ['run --changed', { command: 'run', changed: 'HEAD' }],
  ['--changed origin/main', { changed: 'origin/main' }],
  ['related src/a.ts src/b.ts --no-watch', { command: 'related', filters: ['src/a.ts', 'src/b.ts'], watch: false }],
  ['list --json', { command: 'list', json: true }],
  ['run', { command: 'run', update: true }, { UPDATE_SNAPSHOT: '1' }],
  ['run --update=false', { command: 'run' }, { UPDATE_SNAPSHOT: '1' }],
]);

testMistakes(vitest, [
  ['--coverge', "maybe you meant '--coverage'?"],
  ['related', 'vitest related --help'],
  ['run --watch=never', '--watch'],
]);
