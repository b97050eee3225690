// Each program runs on npm argparse 1 and on this package installed under that name, and prints the same on both.
import { ROOT } from '../support/helpers';
import { expectSameAs, OLD_HEAD, outcomeOn, PEER_1 } from './side-by-side';

const same = (_: string, body: string, expected: string) => expectSameAs(PEER_1, body, expected);
const caught = (body: string) => `try { ${body} } catch (error) { console.log('threw', error instanceof Error); }`;

describe('names', () => {
  test.each([
    ['an array of flags', `parser.addArgument(['-f', '--foo-bar']); show('-f', '1');`, "{ foo_bar: '1' }"],
    [
      'the actions',
      `parser.addArgument('-t', { action: 'storeTrue' });
       parser.addArgument('-f', { action: 'storeFalse' });
       parser.addArgument('-c', { action: 'storeConst', constant: 1, defaultValue: 0 });
       parser.addArgument('-a', { action: 'appendConst', constant: 2 });
       show(); show('-tfcaa');`,
      '{ a: null, c: 0, f: true, t: false }\n{ a: [ 2, 2 ], c: 1, f: false, t: true }',
    ],
    [
      'the types',
      `parser.addArgument('-s', { type: 'string' }); parser.addArgument('-a', { type: 'auto' }); show('-s1', '-a2');`,
      "{ a: '2', s: '1' }",
    ],
    [
      'placeholders',
      `parser.addArgument('-x', { nargs: '?', defaultValue: 3, constant: 4, help: '<%(defaultValue)s %(constant)s>' });
       console.log(parser.formatHelp().match(/<.*>/)[0]);`,
      '<3 4>',
    ],
    [
      'Const',
      `const { Const } = argparse;
       console.log(JSON.stringify(Object.entries(Const).filter(([name]) => name[0] !== '_').map(([, value]) => value)));`,
      JSON.stringify(['\n', '==SUPPRESS==', '?', '*', '+', 'A...', '...']),
    ],
    [
      'keys whose value is undefined',
      `make({ version: undefined, usage: undefined, other: undefined });
       parser.addArgument(['-x'], { action: 'storeTrue', nargs: undefined, choices: undefined, defaultValue: undefined });
       parser.addArgument(['y'], { nargs: '?', required: undefined, dest: undefined, type: undefined });
       show();`,
      '{ x: false, y: null }',
    ],
    ['version', `make({ version: '1.2' }); show('-v');`, '1.2'],
    [
      'a -v beside version',
      `make({ version: '1', conflictHandler: 'resolve' }).addArgument('-v'); show();`,
      '{ v: null }',
    ],
    ['debug', `make({ debug: true }); ${caught(`show('-x');`)}`, 'threw true'],
    [
      'debug, in a subcommand',
      `make({ debug: true }).addSubparsers().addParser('run').addArgument(['x']); ${caught(`show('run');`)}`,
      'threw true',
    ],
    [
      'the methods of a result',
      `parser.addArgument(['-x']);
       const args = parser.parseArgs([]);
       console.log(args.get('x', 2), args.isset('x'), args.isset('y'), args.set('y', 1) === args, args.get('y'));
       console.log(args.set({ z: 3 }).unset('y'), args.unset('x', 4), JSON.stringify(args));`,
      '2 true false true 1\n1 4 {"x":null,"z":3}',
    ],
    [
      'the fields of an action',
      `const action = parser.addArgument(['-x', '--ex'], { defaultValue: 1 });
       action.defaultValue++;
       console.log(action.getName(), action.isOptional(), action.isPositional(), action.constant); show();`,
      '-x/--ex true false null\n{ ex: 2 }',
    ],
    [
      'private members',
      `parser.addArgument(['-x']);
       parser._printMessage = (text) => console.log(text.trim());
       console.log(parser._optionals._groupActions.length, Object.keys(parser._optionStringActions).join());
       parser.printUsage(process.stderr);`,
      '2 -h,--help,-x\nusage: p [-h] [-x X]',
    ],
  ])('%s', same);
});

describe('meanings', () => {
  test.each([
    [
      'an absent value is null, also for the arguments before the first old name',
      `parser.addArgument('-a'); parser.addArgument(['-b'], { nargs: '?' }); parser.addArgument('-c', { action: 'count' });
       show('-b'); console.log(parser.getDefault('other'));`,
      '{ a: null, b: null, c: null }\nnull',
    ],
    [
      'an argument from a parent',
      `const base = make({ addHelp: false }); base.addArgument(['-x']); make({ parents: [base] }); show();`,
      '{ x: null }',
    ],
    [
      'a falsy default of a list of positionals',
      `parser.addArgument('x', { nargs: '*', defaultValue: '' }); show();`,
      '{ x: [] }',
    ],
    [
      'a default that is no list is added to',
      `parser.addArgument('-a', { action: 'append', defaultValue: false });
       parser.addArgument('-c', { action: 'appendConst', constant: 2, defaultValue: 1 });
       show(); show('-a1', '-a2', '-c');`,
      "{ a: false, c: 1 }\n{ a: [ '1', '2' ], c: [ 1, 2 ] }",
    ],
    [
      'setDefaults wins if it comes first',
      `parser.setDefaults({ x: 1 }); parser.addArgument('-x', { defaultValue: 0 }); show();`,
      '{ x: 1 }',
    ],
    [
      'a subcommand is required',
      `make({ debug: true }).addSubparsers().addParser('run'); ${caught('show();')}`,
      'threw true',
    ],
    [
      "a subcommand starts from its parent's values",
      `const run = parser.addSubparsers().addParser('run');
       for (const one of [parser, run]) {
         one.addArgument(['-v'], { action: 'count' });
         one.addArgument(['-x'], { defaultValue: one.prog });
       }
       show('-v', 'run', '-v'); show('-x', '1', 'run');`,
      "{ v: 2, x: 'p' }\n{ v: null, x: '1' }",
    ],
    [
      "whatever a converter or an action throws is the user's mistake",
      `class Picky extends argparse.Action { call() { throw new Error('no'); } }
       parser.addArgument(['-t'], { type: () => { throw new Error('no'); } });
       parser.addArgument(['-a'], { action: Picky });
       parser.error = () => { console.log('mistake'); throw 'reported'; };
       for (const word of ['-t1', '-a1']) try { show(word); } catch {}`,
      'mistake\nmistake',
    ],
    ['the message of a good exit is output', `parser.addArgument(['-x']); parser.exit(0, 'bye\\n');`, 'bye'],
    [
      'words in a string of choices',
      `parser.addArgument(['x'], { choices: 'red, green' }); show('green');`,
      "{ x: 'green' }",
    ],
    [
      'what version 1 ignores',
      `parser.addArgument(['-x'], { action: 'storeTrue', metavar: 'X', type: 'int', junk: 1, help: '5% more' });
       parser.addArgumentGroup({ title: 't', junk: 1 }).addArgument(['y'], { required: false });
       parser.addSubparsers({ junk: 1 }).addParser('run', { junk: 1 });
       show('a', 'run');`,
      "{ x: false, y: 'a' }",
    ],
  ])('%s', same);
});

describe('subclasses', () => {
  test.each([
    [
      'an action written as a function',
      `function Mark(options) { options.nargs = 0; argparse.Action.call(this, options); }
       inherits(Mark, argparse.Action);
       Mark.prototype.call = function (_parser, args, _values, flag) { args.set(this.dest, flag + this.defaultValue); };
       parser.addArgument('-x', { action: Mark, defaultValue: 1 });
       show('-x');`,
      "{ x: '-x1' }",
    ],
    [
      "an action's constructor gets the keys as they were written",
      `class Twice extends argparse.Action {
         constructor(options) { super({ ...options, nargs: 0, constant: options.constant * 2 }); }
         call(_parser, args) { args.set(this.dest, this.constant); }
       }
       parser.addArgument(['-x'], { action: Twice, constant: 2 });
       show(); show('-x');`,
      '{ x: null }\n{ x: 4 }',
    ],
    [
      'a parser written as a function',
      `function Parser(options) { argparse.ArgumentParser.call(this, options); }
       inherits(Parser, argparse.ArgumentParser);
       Parser.prototype.error = function () { console.log('mistake in', this.prog); process.exit(0); };
       make({}, Parser).addArgument(['x']);
       show('a'); show();`,
      "{ x: 'a' }\nmistake in p",
    ],
    [
      'a formatter written as a function',
      `function Formatter(options) { argparse.HelpFormatter.call(this, options); }
       inherits(Formatter, argparse.HelpFormatter);
       Formatter.prototype._splitLines = (text) => ['<' + text + '>'];
       make({ formatterClass: Formatter, addHelp: false }).addArgument(['-x'], { help: 'text' });
       console.log(parser.formatHelp().match(/<.*>/)[0]);`,
      '<text>',
    ],
  ])('%s', same);
});

describe('here', () => {
  const output = (body: string) => outcomeOn(ROOT, OLD_HEAD + body).stdout;

  test('the code for version 1 is loaded by its first name', () => {
    const isLoaded = `console.log(Object.keys(require.cache).some((path) => /version-1/.test(path)));`;
    expect(output(`parser.addArgument('-x'); show(); ${isLoaded} parser.addArgument(['-y']); ${isLoaded}`)).toBe(
      '{ x: undefined }\nfalse\ntrue\n',
    );
  });

  test('no other parser changes', () => {
    const other = `make().addArgument('-x');
      parser.addSubparsers({ dest: 'command' }).addParser('run').addArgument('-x');
      show(); show('-x', '1', 'run');
      console.log('get' in parser.parseArgs([]), parser.getDefault('x'));
      ${caught(`parser.addArgument('-y', { junk: 1 });`)}
      parser.printHelp();`;
    expect(output(other)).toContain('{ command: undefined, x: undefined }');
    expect(output(`make({ version: '1' }).addArgument(['-x']); parser.parseArgs([]); ${other}`)).toBe(output(other));
  });

  test("a parent's variable outlasts its subcommand", () => {
    const body = `process.env.LEVEL = '3';
      parser.addArgument(['--level'], { type: 'int', defaultValue: 1, env: 'LEVEL' });
      parser.addSubparsers().addParser('run');
      show('run');`;
    expect(output(body)).toBe('{ level: 3 }\n');
  });

  test("the line follows a custom action and a converter past a subcommand's parse", () => {
    const body = `class Shout extends argparse.Action { call(_parser, args, word) { args.set(this.dest, [word + '!']); } }
      parser.addArgument(['-s'], { action: Shout });
      parser.addArgument(['-t'], { type: (word) => word * 1000 });
      parser.addSubparsers().addParser('run').addArgument(['-x'], { defaultValue: 'a' });
      parser.parseArgs(['-s', 'hi', '-t', '2', 'run']);
      console.log(parser.effectiveInvocation({ strict: true }), parser.sources().s.kind);`;
    expect(output(body)).toBe('p -s hi -t 2 run -x a argv\n');
  });
});
