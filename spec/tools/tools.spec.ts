import Ajv from 'ajv/dist/2020';
import { ArgumentError, BooleanOptionalAction, SUPPRESS } from '../../src';
import { loadAll } from '../../src/generate';
import * as entry from '../../src/tools';
import { parserWith, ROOT, withEnv } from '../support/helpers';
import { fileWith, programWith, run } from '../support/outcomes';

const { tools } = entry;

function admin() {
  const parser = parserWith(
    [
      ['--config', { action: 'config', global: true }],
      ['--replay', { action: 'replay' }],
      ['--token', { secret: true, required: true, env: 'TOKEN', global: true }],
      ['--api', { default: 'https://example.org/?t=Tr0ub4dor', help: 'at %(default)s' }],
      ['--debug-port', { help: SUPPRESS }],
      ['-v', { action: 'count', dest: 'verbose', global: true, help: 'say\n   more' }],
    ],
    { prog: 'admin.mjs', description: 'Runs %(prog)s.', fromfilePrefixChars: '@' },
  );
  const db = parser.addSubparsers({ dest: 'command' }).addParser('db').addSubparsers({ required: true });
  const list = db.addParser('list', { help: 'List the tables.' });
  list.addArgument('--limit', { type: 'int', default: 10, requires: ['token'] });
  list.addArgument('--user', { required: true, conflicts: ['verbose'] });
  list.addArgument('names', { nargs: '*' });
  db.addParser('drop');
  return parser;
}

test('the entry point has one name', () => expect(Object.keys(entry)).toEqual(['tools']));

test('a tool has one key for each argument on the way to its command, and no secret', () => {
  const [list, self] = withEnv({ TOKEN: 'Tr0ub4dor' }, () => tools(admin(), ['db list', '']));
  expect([list.name, list.description, self.name, self.description]).toEqual([
    ...['db_list', 'List the tables.', 'admin_mjs', 'Runs admin.mjs.'],
  ]);
  expect(list.inputSchema).toStrictEqual({
    type: 'object',
    properties: {
      api: { type: 'string', description: 'at https://example.org/?t=***' },
      verbose: { type: 'integer', minimum: 0, maximum: 100_000, description: 'say more' },
      limit: { type: 'integer', default: 10 },
      user: { type: 'string', description: "(not with 'verbose')" },
      names: { type: 'array', items: { type: 'string' } },
    },
    required: ['user'],
    additionalProperties: false,
  });
});

test.each<[object, object]>([
  [{ type: 'float', choices: [0.5, 1] }, { enum: [0.5, 1] }],
  [
    { choices: ['a', 'b'], default: 'a' },
    { type: 'string', enum: ['a', 'b'], default: 'a' },
  ],
  [{ type: 'int', default: '5' }, { type: 'integer' }],
  [{ type: (word) => word * 1000, choices: [1000], default: 1000 }, { type: 'string' }],
  [{ type: 'json' }, {}],
  [{ type: 'date' }, { type: 'string', description: '(ISO 8601)' }],
  [{ action: BooleanOptionalAction }, { type: 'boolean' }],
  [{ action: 'store_false' }, { type: 'boolean', default: true }],
  [
    { action: 'store_const', const: 'fast' },
    { type: 'string', enum: ['fast'] },
  ],
  [
    { action: 'append_const', const: 7 },
    { type: 'array', items: { type: 'integer', enum: [7] } },
  ],
  [
    { nargs: 2, type: 'int' },
    { type: 'array', items: { type: 'integer' }, minItems: 2, maxItems: 2 },
  ],
  [
    { action: 'append', nargs: '+' },
    { type: 'array', items: { type: 'array', items: { type: 'string' }, minItems: 1 } },
  ],
  [{ delimiter: ',' }, { type: 'array', items: { type: 'string' } }],
  [
    { action: 'map', type: 'int' },
    { type: 'object', additionalProperties: { type: 'integer' } },
  ],
  [{ deprecated: true }, { type: 'string', deprecated: true }],
])('the schema of %p', (options, schema) => {
  const [{ inputSchema }] = tools(parserWith([['--x', options]]), ['']);
  expect(inputSchema.properties).toEqual({ x: schema });
  expect(new Ajv({ strict: true }).validateSchema(inputSchema)).toBe(true);
});

describe("an agent's text stays text", () => {
  const [list, self] = tools(admin(), ['db list', '']);

  test.each(['token', '--token', 'config', 'replay', 'debug_port', 'debugPort', 'help', 'drop'])(
    'the key %s is unknown',
    (key) => expect(() => list.argv({ user: 'a', [key]: 'x' })).toThrow(new RegExp(`^unknown key '${key}'(:.*)?$`)),
  );

  test('no suggestion gives a withheld key away', () => {
    expect(() => list.argv({ tokn: 'x' })).toThrow(/^unknown key 'tokn'$/);
  });

  test('no key and no value chooses another command', () => {
    expect(() => self.argv({ command: 'db' })).toThrow(ArgumentError);
    expect(() => list.argv({ user: 'a', db: { drop: {} } })).toThrow("unknown key 'db.drop'");
    const words = list.argv({ user: '--config', names: ['drop', '--token', '-h'], limit: 1 });
    const args = withEnv({ TOKEN: 't' }, () => admin().parseArgs(words));
    expect({ ...args }).toMatchObject({ user: '--config', names: ['drop', '--token', '-h'], token: 't' });
    expect(() => list.argv({ user: 'a', names: ['@file'] })).toThrow(/@file.*\(key 'names'\)/);
  });

  test('a value cannot pick a hidden flag of a visible key', () => {
    const parser = parserWith([
      ['--safe', { action: 'store_const', dest: 'mode', const: 'safe' }],
      ['--unsafe', { action: 'store_const', dest: 'mode', const: 'unsafe', help: SUPPRESS }],
    ]);
    const [{ inputSchema, argv }] = tools(parser, ['']);
    expect(inputSchema.properties.mode.enum).toEqual(['safe']);
    expect(() => argv({ mode: 'unsafe' })).toThrow("(key 'mode')");
  });
});

test.each<[unknown, RegExp]>([
  [undefined, /name the commands in a list/],
  [['db lst'], /admin.mjs db has no command 'lst' \(choose from 'list', 'drop'\)/],
  [['db'], /admin.mjs db needs a command/],
  [['db list', ' db  list'], /two commands would have the name 'db_list'/],
])("the commands %j are the author's mistake", (commands: any, message) => {
  expect(() => tools(admin(), commands)).toThrow(TypeError);
  expect(() => tools(admin(), commands)).toThrow(message);
});

test('a command with an asynchronous loader has to be loaded first', async () => {
  const parser = parserWith().command('go', { load: async () => (go) => go.argument('--far') });
  expect(() => tools(parser, ['go'])).toThrow(/loadAll/);
  expect(tools(await loadAll(parser), ['go'])[0].argv({ far: 'a' })).toEqual(['go', '--far', 'a']);
});

test('`call` starts the program again, and gives what it did', () => {
  const program = programWith(`
    const { tools } = require(${JSON.stringify(`${ROOT}/dist/tools.js`)});
    const fs = require('node:fs');
    const acts = {
      echo: ({ words }) => (console.log(JSON.stringify([words, fs.readFileSync(0, 'utf8')])), console.error('note')),
      fail: () => process.exit(3),
      tell: ({ token }) => console.log('the token is ' + token),
      flood: () => process.stdout.write('é'.repeat(3e6)),
      die: () => process.kill(process.pid, 'SIGKILL'),
      hang: () => setInterval(() => {}, 1000),
    };
    parser.argument('--token', { secret: true, env: 'TOKEN' });
    parser.command('do', {}, (one) =>
      one.argument('act', { choices: acts }).argument('words', { nargs: '*' }).handler((args) => acts[args.act](args)));
    parser.command('agent', {}, (agent) => agent.handler(async () => {
      const [{ call }] = tools(parser, ['do']);
      const failure = (error) => error.name + ': ' + error.message;
      const seen = [];
      for (const input of [{ act: 'echo', words: ['$(id); x', '-n'] }, ...['fail', 'tell', 'flood', 'die', 'no'].map((act) => ({ act }))])
        seen.push(await call(input).catch(failure));
      seen.push(await call({ act: 'echo', words: ['x'.repeat(3e6)] }).catch(failure));
      seen.push(await call({ act: 'hang' }, { signal: AbortSignal.timeout(300) }).catch((error) => error.name));
      console.log(JSON.stringify(seen));
    }));
    parser.run();`);
  const { stdout, ...rest } = run([process.execPath, program, 'agent'], { TOKEN: 'Tr0ub4dor' }, { input: 'protocol' });
  expect(rest).toEqual({ status: 0, stderr: '' });
  const quiet = { status: 0, stdout: '', stderr: '' };
  expect(JSON.parse(stdout)).toEqual([
    { line: "p do -- echo '$(id); x' -n", status: 0, stdout: '[["$(id); x","-n"],""]\n', stderr: 'note\n' },
    { ...quiet, line: 'p do fail', status: 3 },
    { ...quiet, line: 'p do tell', stdout: 'the token is ***\n' },
    { ...quiet, line: 'p do flood', stdout: `${'é'.repeat(100_000)}\n[cut: the program wrote 3000000 characters]\n` },
    { ...quiet, line: 'p do die', status: 137 },
    expect.stringMatching(/^ArgumentError: argument act: invalid choice: 'no' .* \(key 'act'\)$/),
    'ArgumentError: the values are too long for a command line',
    'AbortError',
  ]);
});

test('`call` masks a secret from a config file that only the command reads', () => {
  const program = programWith(`
    const { tools } = require(${JSON.stringify(`${ROOT}/dist/tools.js`)});
    parser.command('tell', {}, (tell) => tell
      .argument('--config', { action: 'config', default: ${JSON.stringify(fileWith({ token: 'Tr0ub4dor' }))} })
      .argument('--token', { secret: true })
      .handler(({ token }) => console.log(token.length, token)));
    parser.command('agent', {}, (agent) =>
      agent.handler(async () => process.stdout.write((await tools(parser, ['tell'])[0].call({})).stdout)));
    parser.run();`);
  expect(run([process.execPath, program, 'agent']).stdout).toBe('9 ***\n');
});

test('a schema shows no default that it would refuse, or that JSON cannot hold', () => {
  const declarations = [
    ['--names', { nargs: '+' }],
    ['--most', { type: 'float', default: Infinity }],
  ];
  expect(tools(parserWith(declarations, { style: 'node' }), [''])[0].inputSchema.properties).toEqual({
    names: { type: 'array', items: { type: 'string' }, minItems: 1 },
    most: { type: 'number' },
  });
});
