// A program with completers, for completion-asking.spec.ts. Whatever must not run leaves a file in the working folder.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { Action, ArgumentParser, FileType } = require('../..');

const trace = (name) => (value) => (writeFileSync(`${name}.ran`, ''), value);
class Custom extends Action {
  call = trace('action');
}

export function tool(texts) {
  const parser = new ArgumentParser({ prog: 'tool' });
  parser.addArgument('--site', { default: 'home', global: true, complete: () => ['home', 'work'] });
  parser.addArgument('--log', { type: new FileType('w') });
  parser.addArgument('--size', { type: trace('converter') });
  parser.addArgument('--custom', { action: Custom });
  parser.addArgument('--pick', { complete: () => texts });
  parser.addArgument('--path', { complete: (partial) => (partial.includes('/') ? ['src/main'] : ['src/']) });
  parser.addArgument('--set', { action: 'map', complete: (partial) => (partial.includes('=') ? ['k=on'] : ['k=']) });
  parser.addArgument('--broken', {
    complete: () => {
      console.log('noise');
      throw new Error('a broken completer');
    },
  });
  parser.command('push', { aliases: ['p'] }, (push) =>
    push
      .argument('-b', '--branch', { complete: async (_, { site }) => [`${site}-main`, `${site}-next`] })
      .argument('remote', { choices: ['origin'] })
      .argument('tags', { nargs: '*', complete: (_, { remote, tags }) => [`${remote}-${tags.length}`] })
      .handler(trace('handler')),
  );
  parser.command('where', {}, (where) => where.argument('place', { complete: (_, { site }) => [site] }));
  parser.command('later', { load: async () => (later) => later.argument('--which', { complete: () => ['loaded'] }) });
  return parser;
}
