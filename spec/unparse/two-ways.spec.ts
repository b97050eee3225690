// An unchanged value goes straight from the ledger to its words. variables-law.spec.ts checks that both ways agree.
import { StoreAction } from '../../src';
import { parserWith } from '../support/helpers';
import { programWith, run } from '../support/outcomes';

test('the planner is loaded for an edited value, and not before', () => {
  const program = programWith(`
    const hasPlanner = () => Object.keys(require.cache).some((file) => file.endsWith('plan.js'));
    parser.addArgument('--jobs', { type: 'int', default: 1 });
    parser.addSubparsers({ dest: 'command' }).addParser('build').addArgument('--tag', { action: 'append' });
    const args = parser.parseArgs(['--jobs', '04', 'build', '--tag', 'a']);
    console.log(parser.effectiveInvocation({ lenient: true, asParsed: 'filled' }), hasPlanner());
    args.jobs = 5;
    console.log(parser.effectiveInvocation(), hasPlanner());`);
  expect(run([process.execPath, program]).stdout).toBe(
    'p --jobs 4 build --tag a false\np --jobs 5 build --tag a true\n',
  );
});

describe("an override of a built-in action's unparse", () => {
  class Short extends StoreAction {
    override unparse(namespace, context) {
      return super.unparse(namespace, context).map(({ values }) => ({ optionString: '-j', values }));
    }
  }

  test.each([[[]], [['--jobs', '1']], [['--jobs', '4']]])('is asked about the unchanged result of %j', (argv) => {
    const parser = parserWith([['-j', '--jobs', { action: Short, type: 'int', default: 1 }]]);
    const { jobs } = parser.parseArgs(argv);
    expect(parser.effectiveArgv()).toEqual(['-j', String(jobs)]);
  });

  test('is asked if it is patched onto one action', () => {
    const parser = parserWith();
    parser.addArgument('--jobs').unparse = () => [{ values: ['many'] }];
    parser.parseArgs(['--jobs', '4']);
    expect(parser.effectiveArgv()).toEqual(['--jobs', 'many']);
  });

  test('passes a refusal on with the list that it got', () => {
    class Passing extends StoreAction {
      override unparse(namespace, context) {
        return super.unparse(namespace, context);
      }
    }
    const parser = parserWith([['--jobs', { action: Passing, type: 'int' }]]);
    expect(() => parser.effectiveArgv({ namespace: { jobs: 0.5 } })).toThrow(/not a valid int/);
  });
});

test('a default that has changed since the parse is not taken for the one that the list grew from', () => {
  const parser = parserWith([['--tag', { action: 'append', default: ['a'] }]]);
  parser.parseArgs(['--tag', 'b']);
  parser.setDefaults({ tag: [] });
  expect(parser.effectiveArgv()).toEqual(['--tag', 'a', '--tag', 'b']);
});
