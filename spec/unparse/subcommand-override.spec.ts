import { SubParsersAction, UnparseError } from '../../src';
import { parserWith } from '../support/helpers';

/** A parser whose subcommands' action has `unparse` as an override. `own` calls the original. */
function parserAsking(unparse: (own: (...args: any[]) => any, namespace: any, context: any) => any, options = {}) {
  class Commands extends (SubParsersAction as any) {
    unparse(namespace: any, context: any) {
      return unparse((...args) => super.unparse(...args), namespace, context);
    }
  }
  const parser = parserWith([['-v', { action: 'store_true' }]]);
  const commands = parser.addSubparsers({ action: Commands, dest: 'command', ...options });
  commands
    .addParser('run', { aliases: ['r'] })
    .argument('--n', { default: '1' })
    .argument('--token', { secret: true })
    .argument('--fast', { action: 'store_true' });
  return { parser, commands };
}

const withFast = ([{ values }]: any) => [{ values: [...values, '--fast'] }];

test.each([
  ['with its context', (own: any, namespace: any, context: any) => withFast(own(namespace, context))],
  ['without it', (own: any, namespace: any) => withFast(own(namespace))],
])('an override that calls super %s is applied once', (_, unparse) => {
  const { parser, commands } = parserAsking(unparse);
  const args = parser.parseArgs(['-v', 'run']);
  expect(parser.effectiveInvocation()).toBe('p -v run --n 1 --fast');
  expect(parser.effectiveArgv({ omit: ['n'] })).toEqual(['-v', 'run', '--fast']);
  expect(parser.effectiveArgv({ defaults: false })).toEqual(['-v', 'run', '--fast']);
  expect(parser.effectiveArgv({ omit: ['command'] })).toEqual(['-v']);
  expect(commands.unparse(args)).toEqual([{ values: ['run', '--n', '1', '--fast'] }]);
});

test('an override may pass on other values', () => {
  const { parser } = parserAsking((own, namespace, context) => own({ ...namespace, n: '9' }, context));
  parser.parseArgs(['run']);
  expect(parser.effectiveInvocation()).toBe('p run --n 9');
});

test('what an override keeps is masked and laid out as before, and a secret that it rewrites is masked too', () => {
  const { parser } = parserAsking((own, namespace) => [
    { values: ['r', `--token=${namespace.token}`, ...own(namespace)[0].values.slice(1)] },
  ]);
  parser.parseArgs(['run', '--token', 'hunter2-hunter2']);
  const lines = parser.effectiveInvocation({ pretty: true, shell: 'posix' }).split(' \\\n');
  expect(lines).toEqual(['p', '    r', "        '--token=***'", '        --n 1', "        --token '***'"]);
});

test('an override may name a subcommand where none ran, or leave out the one that did', () => {
  const { parser } = parserAsking((_, { command }) => (command ? [] : [{ values: ['run'] }]));
  expect(parser.effectiveArgv(parser.parseArgs(['-v']))).toEqual(['-v', 'run']);
  expect(parser.effectiveArgv(parser.parseArgs(['-v', 'run']))).toEqual(['-v']);
});

test('an override under another subcommand is asked', () => {
  const parser = parserWith();
  const inner = parser.addSubparsers().addParser('remote').addSubparsers();
  inner.addParser('add', { aliases: ['a'] });
  inner.unparse = () => [{ values: ['a'] }];
  expect(parser.effectiveArgv(parser.parseArgs(['remote', 'add']))).toEqual(['remote', 'a']);
});

test.each([
  ['throws an UnparseError', () => raise(new UnparseError('command', 'it is private'))],
  ['gives two occurrences', () => [{ values: ['run'] }, { values: ['run'] }]],
  ['gives a word that no process can take', () => [{ values: ['run', '\0'] }]],
])('an override that %s is a refusal', (_, unparse) => {
  const { parser } = parserAsking(unparse);
  parser.parseArgs(['-v', 'run']);
  expect(() => parser.effectiveArgv()).toThrow(UnparseError);
  expect(parser.effectiveInvocation({ lenient: true })).toBe('p -v; # left out: command');
});

function raise(error: Error): never {
  throw error;
}
