// Each program runs on npm argparse and on this package installed under that name, and has to do the same on both.
import { ROOT } from '../support/helpers';
import { HEAD, outcomeOn, PEER } from './side-by-side';

function expectSame(source: string, expected: string, name?: string): void {
  const ours = outcomeOn(ROOT, source, name);
  expect(ours).toEqual(outcomeOn(PEER, source, name));
  expect(ours.stdout).toContain(expected);
}

test.each([
  [
    "an action's constructor edits its options, which are invalid until then",
    `class Level extends argparse.Action {
       constructor(options) {
         const { step } = options;
         delete options.step;
         options.nargs = 0;
         options.option_strings.push('--more');
         super(options);
         this.step = step;
       }
       call(_parser, namespace, _values, flag) { namespace[this.dest] += this.step + flag; }
     }
     parser.add_argument('-l', { action: Level, step: 2, nargs: 'none', default: '' });
     show('-l', '--more');`,
    "l='2-l2--more'",
  ],
  [
    "an action's constructor takes its options apart",
    `class Pair extends argparse.Action {
       constructor({ option_strings, dest, ...rest }) { super({ ...rest, option_strings, dest: dest + 's', nargs: 2 }); }
       call(_parser, namespace, values) { namespace[this.dest] = values.join('+'); }
     }
     parser.add_argument('--pair', { action: Pair });
     show('--pair', 'a', 'b');`,
    "pairs='a+b'",
  ],
  [
    'an action throws ArgumentError',
    `class No extends argparse.Action { call() { throw new argparse.ArgumentError(this, 'no'); } }
     parser.add_argument('-n', { action: No });
     parser.exit_on_error = false;
     try { show('-n', '1'); } catch (error) { console.log(error instanceof argparse.ArgumentError, error.str()); }`,
    'true argument -n: no',
  ],
  [
    'exit is assigned on an instance',
    `parser.exit = (status, message) => { throw new Error(status + ' ' + message); };
     try { show('x'); } catch (error) { console.log(error.message); }`,
    '2 p: error: unrecognized arguments: x',
  ],
  [
    'error is assigned on an instance, and returns',
    `parser.error = (message) => console.log('!', message);
     parser.add_argument('file');
     show();`,
    '! the following arguments are required: file\nNamespace(file=undefined)',
  ],
  [
    'formatter_class is a function',
    `parser.formatter_class = function (options) {
       return new argparse.HelpFormatter({ ...options, max_help_position: 6, width: 30 });
     };
     parser.print_help();`,
    '  -h, --help\n      show this help message\n',
  ],
  [
    "a formatter's private methods are overridden",
    `parser.formatter_class = class extends argparse.RawDescriptionHelpFormatter {
       _split_lines(text, width) { return [...super._split_lines(text, width), 'of ' + this._prog]; }
       _fill_text(...args) { return super._fill_text(...args).toUpperCase(); }
       _get_help_string(action) { return action.option_strings[0]; }
     };
     parser.description = 'a\\n b';
     parser.print_help();`,
    'A\n B\n\noptions:\n  -h, --help  -h\n              of p\n',
  ],
  [
    '_get_formatter is overridden',
    `class Own extends argparse.ArgumentParser {
       _get_formatter() { return Object.assign(super._get_formatter(), { _prog: 'own' }); }
     }
     new Own().print_usage();
     parser._get_formatter = () => new argparse.HelpFormatter({ prog: 'assigned' });
     parser.print_usage();`,
    'usage: own [-h]\nusage: assigned [-h]\n',
  ],
  [
    'actions and types are registered',
    `parser.register('action', 'upper', class extends argparse.Action {
       call(_parser, namespace, value) { namespace[this.dest] = value.toUpperCase(); }
     });
     parser.register('type', 'twice', (word) => word + word);
     parser.add_argument_group().add_argument('x', { action: 'upper', type: 'twice' });
     show('a');`,
    "x='AA'",
  ],
  [
    'parsers and actions get properties of their own',
    `const names = ['options', 'definition', 'settings', 'parent', 'env', 'format', 'secret', 'args', 'config'];
     const action = parser.add_argument('-x');
     for (const name of names) parser[name] = action[name] = 'own';
     show('-x', '1');
     parser.print_help();
     console.log(names.every((name) => parser[name] === 'own' && action[name] === 'own'));`,
    'true',
  ],
  [
    "an action's fields are changed later",
    `Object.assign(parser.add_argument('-x'), { default: '3', type: 'int', help: 'later', metavar: 'N' });
     show();
     parser.print_help();`,
    'x=3',
  ],
  [
    'process.argv is read at parse time',
    `parser.add_argument('x');
     process.argv = ['node', 'p', 'late'];
     console.log(parser.parse_args().x);`,
    'late',
  ],
  [
    'arguments are added between two parses',
    `parser.add_argument('--plugin');
     const [first, rest] = parser.parse_known_args(['--plugin', 'a', '--a-level', '2']);
     parser.add_argument('--' + first.plugin + '-level', { type: 'int' });
     console.log(String(parser.parse_args(rest, first)));`,
    "plugin='a', a_level=2",
  ],
  [
    'defaults are null',
    `parser.add_argument('-a', { default: null, type: 'int' });
     parser.add_argument('-b', { default: null, action: 'append' });
     parser.add_argument('-c', { default: null, action: 'count' });
     parser.add_argument('d', { default: null, nargs: '?' });
     show();
     show('-b', '1', '-cc');
     console.log(parser.get_default('a'));`,
    'a=null, b=null, c=null, d=null',
  ],
  [
    'classes are called without new',
    `const { ArgumentParser, ArgumentTypeError, HelpFormatter, Namespace } = argparse;
     const made = [ArgumentParser, ArgumentTypeError, Namespace].map((Class) => Class() instanceof Class);
     console.log(made, HelpFormatter({ prog: 'p' }) instanceof HelpFormatter, String(Namespace({ a: 1 })));`,
    '[ true, true, true ] true Namespace(a=1)',
  ],
  [
    'parsers and groups take positional parameters',
    `const other = new argparse.ArgumentParser('q', undefined, 'about', 'end', [], argparse.HelpFormatter, '+');
     other.add_argument_group('title', 'text').add_mutually_exclusive_group(true).add_argument('+x');
     other.print_help();`,
    'title:\n  text\n\n  +x X\n\nend\n',
  ],
  [
    'FileType takes positional parameters, and can be called',
    `parser.add_argument('from', { type: argparse.FileType('r', 'utf8') });
     parser.add_argument('to', { type: new argparse.FileType('w') });
     const { from, to } = parser.parse_args(['in.txt', 'out.txt']);
     from.pipe(to).on('close', () => argparse.FileType('r')('out.txt').pipe(process.stdout));`,
    'text',
  ],
  [
    "an action writes to a file's descriptor",
    `const fs = require('fs');
     class Stamp extends argparse.Action {
       call(_parser, _namespace, values) { fs.writeSync(values.fd, 'ok'); }
     }
     parser.add_argument('files', { type: argparse.FileType('w'), action: Stamp });
     for (const name of ['in.txt', 'new.txt']) {
       parser.parse_args([name]);
       console.log(fs.readFileSync(name, 'utf8'));
     }`,
    'ok\nok\n',
  ],
  [
    'subcommands are of the class of their parent',
    `class Loud extends argparse.ArgumentParser { error(message) { console.log(this.prog, message); this.exit(9); } }
     const loud = new Loud({ prog: 'p' });
     loud.add_subparsers().add_parser('run').add_argument('x');
     loud.parse_args(['run']);`,
    'p run the following arguments are required: x',
  ],
  [
    'private fields are read and changed',
    `parser.add_argument('file');
     parser.add_subparsers().add_parser('run');
     parser._optionals.title = 'flags';
     parser._action_groups.reverse();
     console.log(parser._actions.map((action) => action.dest), Object.keys(parser._option_string_actions));
     console.log(Object.keys(parser._subparsers._group_actions.at(-1)._name_parser_map));
     parser.print_help();`,
    '...\n\nflags:\n',
  ],
  [
    'a subcommand is named by keyword',
    `parser.add_subparsers({ dest: 'command' }).add_parser({ name: 'run', aliases: ['r'] }); show('r');`,
    "command='r'",
  ],
  [
    '_actions is assigned some of its items',
    `for (const name of ['-o', 'x', 'y', 'z']) parser.add_argument(name);
     parser._actions = parser._actions.filter(({ dest }) => dest !== 'o' && dest !== 'x').reverse();
     show('1', '2'); parser.print_usage();`,
    "Namespace(z='1', y='2')\nusage: p [-h] z y",
  ],
  [
    "a subclass's camelCase helpers are built on the snake_case methods",
    `class Parser extends argparse.ArgumentParser {
       addArgument(name, help) { console.log('add', name); return this.add_argument('--' + name, { help }); }
       parseArgs(line) { console.log('parse', line); return this.parse_args(line.split(' ')); }
       parseKnownArgs(line) { return { rest: this.parse_known_args(line.split(' '))[1] }; }
       printHelp() { console.log('banner'); this.print_help(); }
     }
     const own = new Parser({ prog: 'p' });
     own.addArgument('x', 'text');
     own.add_argument('-y');
     own.add_subparsers().add_parser('run');
     console.log(String(own.parseArgs('--x 1 run')), String(own.parse_args([])), own.parseKnownArgs('-z'));
     own.printHelp();`,
    "add x\nparse --x 1 run\nNamespace(x='1', y=undefined) Namespace(x=undefined, y=undefined) { rest: [ '-z' ] }\nbanner\nusage",
  ],
  ...[
    ['an async method', 'async parseArgs() { console.log(await 1); return this.parse_args([]); }'],
    ['a field', 'parseArgs = () => { console.log(1); return this.parse_args([]); };'],
    [
      'a method that calls another',
      'parseArgs() { console.log(1); return this.go(); } go() { return this.parse_args([]); }',
    ],
  ].map(([kind, member]) => [
    `a helper that is ${kind} runs once`,
    `class Parser extends argparse.ArgumentParser { ${member} }
     Promise.resolve(new Parser().parseArgs()).then((args) => console.log(String(args)));`,
    '1\nNamespace()',
  ]),
  [
    'subclasses have members of their own, with names that are internal or chainable here',
    `const clashing = (Base, names) => {
       class Own extends Base {}
       for (const name of names.split(' ')) Own.prototype[name] = () => console.log('called', name);
       return Own;
     };
     const internal = 'addAction createAction createFormatter formatterOptions definition settings layout commands';
     const Parser = clashing(argparse.ArgumentParser, internal + ' argument command defaults group handler run sources');
     const own = new Parser({ prog: 'p', formatter_class: clashing(argparse.HelpFormatter, internal) });
     class Keep extends clashing(argparse.Action, internal) { call(_parser, args, word) { args.x = word; } }
     own.add_argument('-x', { action: Keep });
     own.add_subparsers().add_parser('run').add_argument('y');
     console.log(String(own.parse_args(['-x', '1', 'run', '2'])));
     own.print_help();`,
    "Namespace(x='1', y='2')\nusage",
  ],
])('%s', (_, body, expected) => expectSame(HEAD + body, expected));

test('an ES module has a default import beside the named ones', () => {
  const source = `import argparse, { ArgumentParser } from 'argparse';
    console.log(argparse.ArgumentParser === ArgumentParser, new ArgumentParser().prog);`;
  expectSame(source, 'true p.mjs', 'p.mjs');
});

test('every name that npm argparse exports is here', () => {
  expect(Object.keys(require(ROOT))).toEqual(expect.arrayContaining(Object.keys(require('argparse'))));
});
