// What the manual says beside the samples of its recipes and pitfalls, which spec/docs runs.
import { readFileSync } from 'node:fs';
import { ROOT, parserWith, scratch } from '../support/helpers';
import { fileWith, programWith, run, valuesOf } from '../support/outcomes';

test('a package.json without the section sets nothing', () => {
  const load = (text: string) => JSON.parse(text).tool;
  const parser = parserWith([
    ['--config', { action: 'config', default: fileWith({ name: 'shop' }), load }],
    ['--name', { default: 'none' }],
  ]);
  expect(valuesOf(parser)).toEqual({ name: 'none' });
});

test.each([
  ['Node', `process.loadEnvFile('.env')`],
  ['dotenv', `require(${JSON.stringify(`${ROOT}/node_modules/dotenv`)}).config({ quiet: true })`],
])('a .env file that %s loads gives way to a variable, and the line needs its secret exported', (_, loading) => {
  const program = programWith(
    `${loading};
    parser.argument('--port').argument('--host').argument('--key', { secret: true }).parseArgs();
    console.log(parser.effectiveInvocation({ prog: 'echo' }));`,
    { envPrefix: 'APP' },
  );
  const cwd = scratch({ '.env': 'APP_PORT=1\nAPP_HOST=db\nAPP_KEY=hunter2\n' });
  const line = run([process.execPath, program], { APP_PORT: '2' }, { cwd }).stdout;
  expect(run(['sh', '-c', line], { APP_KEY: 'k' }).stdout).toBe('--port 2 --host db --key k\n');
  expect(run(['sh', '-c', line])).toMatchObject({ stdout: '', stderr: expect.stringContaining('APP_KEY') });
});

test("a secret that a converter reads from a file is in no text, and a child gets the file's path", () => {
  const type = (path: string) => readFileSync(path, 'utf8').trimEnd();
  const parser = parserWith([['--token-file', { dest: 'token', type, secret: true }], ['--note']]);
  const argv = ['--token-file', fileWith('hunter2\n'), '--note', 'is hunter2'];
  const args = parser.parseArgs(argv);
  expect(args.token).toBe('hunter2');
  expect(`${args}`).toBe("Namespace(token='***', note='is ***')");
  expect(parser.effectiveInvocation()).toBe("p --token-file '***' --note 'is ***'");
  expect(parser.effectiveArgv()).toEqual(argv);
});

test.each([
  ['that share it through parents', (command: any) => command, true, 8],
  ['that each define it', (command: any) => command.argument('--jobs', { default: 1 }), false, 1],
])('setDefaults on one subcommand, and the option of siblings %s', (_, define, isShared, jobs) => {
  const parents = isShared ? [parserWith([['--jobs', { default: 1 }]], { addHelp: false })] : [];
  const parser = parserWith();
  const commands = parser.addSubparsers();
  const [build] = ['build', 'test'].map((name) => define(commands.addParser(name, { parents })));
  build.setDefaults({ jobs: 8 });
  expect(valuesOf(parser, ['test'])).toEqual({ jobs });
});
