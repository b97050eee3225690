import { readdirSync, readFileSync } from 'node:fs';
import { FileType } from '../../src';
import { parserWith, scratch, withEnv } from '../support/helpers';
import { errorOf, programWith, run } from '../support/outcomes';

const DRY_RUN = ['--print-command', { action: 'invocation' }];

test('prints the pretty line without itself, exits 0, and runs no more of the program', () => {
  const program = programWith(`
    parser.addArgument('--print-command', { action: 'invocation' });
    parser.addArgument('--jobs', { type: 'int', default: 1 });
    parser.addArgument('--key', { secret: true, env: 'KEY' });
    parser.parseArgs();
    console.log('ran');`);
  expect(run(['node', program, '--print-command', '--jobs', '4'], { KEY: 'k' })).toEqual({
    status: 0,
    stdout: 'p \\\n    --jobs 4 \\\n    --key "${KEY:?}"\n',
    stderr: '',
  });
});

test('waits for the whole parse, so that a mistake is still reported', () => {
  const parser = parserWith([DRY_RUN, ['name']]);
  expect(errorOf(parser, ['--print-command'])).toBe('the following arguments are required: name');
  expect(errorOf(parser, ['--print-command', 'a', 'b'])).toBe('unrecognized arguments: b');
});

test.each([[['--print-command', 'run']], [['run', '--print-command']]])('%j prints the whole line', (argv) => {
  const parser = parserWith([DRY_RUN, ['--a', { default: '1' }]]);
  const command = parser.addSubparsers().addParser('run');
  command.addArgument(...DRY_RUN);
  command.addArgument('--b', { default: '2' });
  expect(parser.tryParse(argv)).toMatchObject({ status: 0, stdout: 'p \\\n    --a 1 \\\n    run \\\n        --b 2\n' });
});

test('touches no file, also if an overridden exit returns', () => {
  const folder = scratch({ kept: 'precious' });
  const parser = parserWith([DRY_RUN, ['files', { nargs: '+', type: new FileType('w') }]]);
  const argv = ['--print-command', `${folder}/kept`, `${folder}/new`];
  expect(parser.tryParse(argv).stdout).toContain(`${folder}/kept ${folder}/new`);
  Object.assign(parser, { exit: jest.fn(), printMessage: jest.fn() }).parseArgs(argv);
  expect(parser.exit).toHaveBeenCalledTimes(1);
  expect([readdirSync(folder), readFileSync(`${folder}/kept`, 'utf8')]).toEqual([['kept'], 'precious']);
});

test('stores nothing, and is not set off by a variable', () => {
  const parser = parserWith([DRY_RUN], { envPrefix: 'APP' });
  expect(Object.keys(withEnv({ APP_PRINT_COMMAND: '1' }, () => parser.tryParse([])).args)).toEqual([]);
});
