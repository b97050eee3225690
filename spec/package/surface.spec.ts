// Whatever is listed here has been released, and has to keep working. Add to it only on purpose.
import { join } from 'node:path';
import ts from 'typescript';
import * as main from '../../src';
import * as generate from '../../src/generate';
import * as agents from '../../src/tools';
import { ROOT } from '../support/helpers';

const names = (text: string) => text.trim().split(/\s+/).sort();
const ENTRY_POINTS = {
  index: {
    library: main,
    values: names(`
      ArgumentParser Namespace FileType ArgumentError ArgumentTypeError UnparseError
      Action StoreAction StoreConstAction StoreTrueAction StoreFalseAction AppendAction AppendConstAction ExtendAction
      CountAction BooleanOptionalAction HelpAction VersionAction InvocationAction ConfigAction SubParsersAction
      MapAction ReplayAction
      HelpFormatter RawDescriptionHelpFormatter RawTextHelpFormatter ArgumentDefaultsHelpFormatter MetavarTypeHelpFormatter
      SUPPRESS OPTIONAL ZERO_OR_MORE ONE_OR_MORE REMAINDER PARSER Const ReverseArgumentParser quoteArgIfNecessary`),
    types: names(`
      ActionClass ActionOptions ActionsContainer ArgsOf ArgumentGroup ArgumentGroupOptions ArgumentOptions
      ArgumentParserClass ArgumentParserOptions ArgumentType FileTypeOptions HelpFormatterOptions InvocationOptions
      MutuallyExclusiveGroup MutuallyExclusiveGroupOptions Nargs Occurrence ParseResult RunResult RunOptions Question SubArgumentParserOptions
      SubparserOptions TypedParser UnparseContext UnparseOptions ValueSource Writable
      SavedRun Subcommand AfterArgument AfterDefaults AfterGroup InsideGroup
      ActionInstance ArgumentParserInstance NamespaceInstance
      ActionConstructor ActionConstructorOptions ArgumentErrorConstructor ArgumentParserConstructor
      ArgumentTypeErrorConstructor BooleanOptionalActionConstructor FileTypeConstructor FileTypeResult HelpFormatterClass
      HelpFormatterConstructor HelpFormatterFactory NamespaceConstructor SubParser SubparsersAction`),
  },
  generate: {
    library: generate,
    values: names('completionScript manPage markdown describe jsonSchema loadAll'),
    types: names(`
      CompletionOptions ManPageOptions MarkdownOptions
      Description ParserDescription ArgumentDescription CommandDescription JsonSchema`),
  },
  tools: { library: agents, values: names('tools'), types: [] },
};

const pathOf = (entry: string) => join(ROOT, 'dist/types', entry === 'index' ? '' : entry, 'index.d.ts');
const program = ts.createProgram(Object.keys(ENTRY_POINTS).map(pathOf), { types: [], lib: ['lib.es2022.d.ts'] });
const checker = program.getTypeChecker();
const exportsOf = (entry: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(entry))!)!);
const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isUndocumented = (symbol: ts.Symbol) => resolved(symbol).getDocumentationComment(checker).length === 0;

/** The declared members of a class or interface, without the snake_case twins. */
function membersOf(symbol: ts.Symbol): ts.Symbol[] {
  const type = checker.getDeclaredTypeOfSymbol(resolved(symbol));
  const isOurs = (member: ts.Symbol) =>
    member.declarations?.some((one) => one.getSourceFile().fileName.includes('/dist/'));
  return type.getProperties().filter((member) => isOurs(member) && !/_|^~/.test(member.name));
}

describe.each(Object.entries(ENTRY_POINTS))('%s', (entry, { library, values, types }) => {
  test('exports these values', () => {
    expect(
      Object.keys(library)
        .filter((name) => name !== 'default')
        .sort(),
    ).toEqual(values);
  });

  test('declares these names, each with a doc comment', () => {
    expect(
      exportsOf(entry)
        .map(({ name }) => name)
        .sort(),
    ).toEqual([...values, ...types].sort());
    expect(
      exportsOf(entry)
        .filter(isUndocumented)
        .map(({ name }) => name),
    ).toEqual([]);
  });

  test('has every value in the API reference', () => {
    const reference = ts.sys.readFile(join(ROOT, 'docs/api.md'))!;
    expect([...values, ...types].filter((name) => !new RegExp(`\`${name}\\b`).test(reference))).toEqual([]);
  });
});

test.each([
  [
    'ArgumentParser',
    `prog usage description epilog formatterClass prefixChars fromfilePrefixChars argumentDefault conflictHandler addHelp
    allowAbbrev exitOnError suggestOnError color
    addArgument addArgumentGroup addMutuallyExclusiveGroup addSubparsers setDefaults getDefault register
    argument group exclusiveGroup subcommands command defaults handler run
    parseArgs parseKnownArgs parseIntermixedArgs parseKnownIntermixedArgs tryParse tryRun aroundHandler argvFor convertArgLineToArgs
    effectiveArgv effectiveInvocation effectiveRun effectiveConfig sources formatSources
    formatUsage formatHelp printUsage printHelp printMessage exit error`,
  ],
  [
    'Action',
    'optionStrings dest nargs const default type choices required help metavar deprecated call unparse formatUsage',
  ],
  [
    'ArgumentOptions',
    `action nargs const default type choices required help metavar dest deprecated version
    format allowHyphenValues role merge delimiter root env secret load relativePaths global requires conflicts complete`,
  ],
  [
    'InvocationOptions',
    'namespace defaults omit lenient strict asParsed changes pretty indent shell prog standalone revealSecrets',
  ],
  [
    'SavedRun',
    'format program script version cwd launcher argv commands flags values summaries secrets unchecked (files)',
  ],
  ['UnparseContext', 'defaults textOf'],
  [
    'HelpFormatter',
    `startSection endSection addText addUsage addArgument addArguments formatHelp formatUsage formatText formatAction
    formatActionInvocation formatArgs metavarFormatter expandHelp getHelpString splitLines fillText
    getDefaultMetavarForOptional getDefaultMetavarForPositional`,
  ],
])('%s has these members, each with a doc comment', (name, expected) => {
  const members = membersOf(exportsOf('index').find((symbol) => symbol.name === name)!);
  expect(members.map((member) => member.name).sort()).toEqual(names(expected));
  expect(members.filter(isUndocumented).map((member) => member.name)).toEqual([]);
});
