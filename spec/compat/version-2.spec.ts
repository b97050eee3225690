// Programs for npm argparse 2, which takes most of version 1's names but not its meanings.
import { expectSameAs, PEER_2 } from './side-by-side';

test.each([
  [
    'old names in add_argument',
    `parser.add_argument(['-x', '--ex'], { defaultValue: '1', type: 'int', help: '<%(defaultValue)s>' });
     parser.add_argument('-c', { action: 'storeConst', constant: 2 });
     parser.add_argument('-s', { type: 'string' });
     show('-c'); console.log(parser.format_help().match(/<.*>/)[0]);`,
    '{ c: 2, ex: 1, s: undefined }\n<1>',
  ],
  [
    'old names beside several flags',
    `parser.addArgument('-x', '--ex', { action: 'storeTrue' }); parser.addArgument('-y'); show();`,
    '{ ex: false, y: undefined }',
  ],
  [
    'old names after a snake_case call',
    `parser.add_argument('-a'); parser.addArgument(['-b']); show();`,
    '{ a: undefined, b: undefined }',
  ],
  [
    'a subcommand stays optional beside version',
    `make({ version: '1' }).add_subparsers({ dest: 'command' }).add_parser('run'); show();`,
    '{ command: undefined }',
  ],
  [
    'a custom action with an old key',
    `class Keep extends argparse.Action { call(_parser, args, word) { args[this.dest] = word + this.default; } }
     parser.add_argument('-x', { action: Keep, defaultValue: '!' });
     show('-x', 'a');`,
    "{ x: 'a!' }",
  ],
  [
    'debug',
    `make({ debug: true }).add_argument('-x'); try { show('-y'); } catch (error) { console.log(error instanceof Error); }`,
    'true',
  ],
])('%s', (_, body, expected) => expectSameAs(PEER_2, body, expected));
