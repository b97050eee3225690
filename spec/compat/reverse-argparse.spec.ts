import { ArgumentParser, quoteArgIfNecessary, ReverseArgumentParser } from '../../src';
import { run } from '../support/outcomes';

const parser = new ArgumentParser({ prog: 'p' })
  .argument('--note')
  .argument('--jobs', { type: 'int', default: 4 })
  .command('build', {}, (build) => build.argument('--target', { default: 'arm' }));

test('gives the line, with the defaults, in either spelling', () => {
  const reverse = new ReverseArgumentParser(parser, parser.parseArgs(['--note', 'a b']));
  expect(reverse.getEffectiveCommandLineInvocation()).toBe("p --note 'a b' --jobs 4");
  expect(reverse.get_effective_command_line_invocation()).toBe("p --note 'a b' --jobs 4");
});

test('the pretty form is indented by 4, or as asked', () => {
  const args = parser.parseArgs(['build']);
  expect(new ReverseArgumentParser(parser, args).getPrettyCommandLineInvocation()).toBe(
    'p \\\n    --jobs 4 \\\n    build \\\n        --target arm',
  );
  expect(new ReverseArgumentParser(parser, args, 1).get_pretty_command_line_invocation()).toBe(
    'p \\\n --jobs 4 \\\n build \\\n  --target arm',
  );
});

test('follows its own namespace as it changes, whatever is parsed later', () => {
  const args = parser.parseArgs(['--jobs', '1']);
  const reverse = new ReverseArgumentParser(parser, args);
  parser.parseArgs(['build']);
  expect(reverse.getEffectiveCommandLineInvocation()).toBe('p --jobs 1');
  args.jobs = 2;
  expect(reverse.getEffectiveCommandLineInvocation()).toBe('p --jobs 2');
});

test('quoteArgIfNecessary leaves a plain word alone', () => {
  const words = ['a', '--x=1', '/srv/a.txt'];
  expect(words.map(quoteArgIfNecessary)).toEqual(words);
});

test('a shell reads back what quoteArgIfNecessary has quoted', () => {
  const words = ['', 'a b', "it's", '"', '$HOME', '*', '~', 'a\nb', '`echo x`', '\\', '#', ';'];
  const { stdout } = run(['sh', '-c', `printf '%s|' ${words.map(quoteArgIfNecessary).join(' ')}`]);
  expect(stdout).toBe(`${words.join('|')}|`);
});
