// A subclass may give its own members any name that the manual does not use.
import * as lib from '../../src';

const NAMES = `addAction createAction actionClassFor enroll formatterOptions createFormatter usageBeforeSubcommand
  commands entries progPrefix parserClass flags options wordFor standardStream hint`.split(/\s+/);

function withOwnMembers(base: any): any {
  return class extends base {
    constructor(...args) {
      super(...args);
      for (const name of NAMES) this[name] = () => 'own';
    }
  };
}

test('a parser, its subcommands and a FileType work with members of their own', () => {
  const parser = new (withOwnMembers(lib.ArgumentParser))({ prog: 'p' });
  parser.addArgument('file', { type: new (withOwnMembers(lib.FileType))('r') });
  parser.addSubparsers({ action: withOwnMembers(lib.SubParsersAction) }).addParser('go', { help: 'start' });
  parser.parseArgs(['-', 'go']);
  expect(parser.effectiveInvocation()).toBe('p - go');
  expect(parser.formatHelp()).toMatch(/go +start/);
  expect(parser.addAction()).toBe('own');
});

test("an error's own hint is not printed", () => {
  const OwnError = withOwnMembers(lib.ArgumentError);
  const type = () => {
    throw new OwnError(undefined, 'no');
  };
  const result = new lib.ArgumentParser({ prog: 'p' }).argument('x', { type }).tryParse(['a']);
  expect(result).toMatchObject({ stderr: expect.stringMatching(/error: no\n$/) });
});

test.each([
  '// like this.format_help()',
  '/* this.format_help */',
  "void 'this.format_help';",
  'void `${1}.format_help`;',
])('an override is still one with %s in it', (text) => {
  const Own = new Function('Base', `return class extends Base { formatHelp() { ${text}\n return 'own'; } }`)(
    lib.ArgumentParser,
  );
  expect(new Own().format_help()).toBe('own');
});
