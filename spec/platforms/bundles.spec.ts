// Programs bundled by each common tool, on the oldest and the newest Node.
import { BUNDLERS, projectWith } from './bundlers';
import { IS_LONG_RUN } from '../support/helpers';
import { run } from '../support/outcomes';
import { testWith, tool } from './tools';

/** Uses files, `util` and several parts that are loaded on demand. */
const PROGRAM = `
  import { ArgumentParser, FileType } from 'effective-argparse';
  import { markdown } from 'effective-argparse/generate';
  import whole from 'effective-argparse';
  import required from './required.cjs';
  const parser = new ArgumentParser({ prog: 'p', envPrefix: 'P', fromfilePrefixChars: '@' });
  parser.addArgument('--data', { type: 'json', help: 'a %(type)s value' });
  parser.addArgument('--log', { type: new FileType('w'), default: '-' });
  parser.addArgument('--in', { type: 'path' });
  parser.parseArgs();
  console.log(parser.effectiveInvocation(), parser.sources().data.kind, parser.tryParse(['x']).status);
  console.log(parser.formatHelp().includes('a json value'), markdown(parser).includes('P_DATA'));
  console.log(String(new required.Namespace({ a: [1] })), [required, whole].every((one) => one.ArgumentParser === ArgumentParser));`;
const FILES = {
  'main.mjs': PROGRAM,
  'required.cjs': `module.exports = require('effective-argparse');`,
  words: '--data\n[1]\n',
};
const OUTPUT = /^p --data '\[1\]' --log - --in \/a\/b \w+ 2\ntrue true\nNamespace\(a=\[ 1 \]\) true\n$/;

describe.each(Object.entries(BUNDLERS).slice(0, IS_LONG_RUN ? undefined : 2))('%s', (_name, { needs, bundle }) => {
  testWith('node-oldest', 'node-newest', ...needs).each(['esm', 'cjs'] as const)(
    'makes a bundle (%s) that runs, without a warning',
    async (format) => {
      const cwd = projectWith(FILES);
      const { file, warnings } = await bundle(cwd, format);
      expect(warnings).toEqual([]);
      for (const node of ['node-oldest', 'node-newest']) {
        const result = run([tool(node), file, '@words', '--in', '/a/b'], {}, { cwd });
        expect(result).toEqual({ status: 0, stdout: expect.stringMatching(OUTPUT), stderr: '' });
      }
    },
  );
});

testWith('node-oldest', 'node-newest', 'bun', 'deno').each([
  ['node-oldest'],
  ['node-newest'],
  ['bun'],
  ['deno', 'run', '-A'],
])('the package runs as it is on %s', (...[runtime, ...flags]) => {
  const result = run([tool(runtime), ...flags, 'main.mjs', '@words', '--in', '/a/b'], {}, { cwd: projectWith(FILES) });
  expect(result).toEqual({ status: 0, stdout: expect.stringMatching(OUTPUT), stderr: '' });
});

testWith('node-oldest')('the oldest Node here is the oldest that package.json allows', () => {
  const oldest = require('semver').minVersion(require('../../package.json').engines.node);
  expect(run([tool('node-oldest'), '--version']).stdout).toBe(`v${oldest}\n`);
});
