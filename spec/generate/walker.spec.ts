// The scripts' walk against the real matcher, on random parsers and lines.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { ArgumentParser, REMAINDER } from '../../src/index';
import { POWERSHELL_WALKER } from '../../src/generate/completion/powershell-walker';
import { tableOf } from '../../src/generate/completion/table';
import { WALKER } from '../../src/generate/completion/walker';
import { readParser } from '../../src/generate/read-parser';
import { DEFINITION } from '../../src/model/definition';
import { matchWords } from '../../src/parse/match';
import { Rehearsal } from '../../src/parse/rehearsal';
import { testWith, tool } from '../platforms/tools';
import { runs, scratch } from '../support/helpers';

const FLAGS = [['-a', '--alpha'], ['-b', '--alps'], ['-c'], ['-cat']];
const WORDS = 'x x x go go go -a -b -c -ab -bax -ca=x -cat --al --alph --alps=x --alph=x -- -1 - -z'.split(' ');
const counts = [undefined, undefined, 2, '?', '*', '+'];

const level = fc.record({
  options: fc.array(
    fc.record({ nargs: fc.constantFrom(0, 0, 0, ...counts, REMAINDER), allowHyphenValues: fc.boolean() }),
    { minLength: 3, maxLength: FLAGS.length },
  ),
  positionals: fc.array(fc.constantFrom(...counts), { maxLength: 3 }),
  endsInRemainder: fc.boolean(),
  allowAbbrev: fc.boolean(),
});
type Level = typeof level extends fc.Arbitrary<infer Value> ? Value : never;

/** Each argument has one choice that no other has, so an offer tells which argument it is for. */
function define(parser: any, [own, ...below]: Level[]): any {
  const choices = (name: string) => [`${name}-at-${below.length}`];
  parser.allowAbbrev = own.allowAbbrev;
  own.options.forEach((option, index) =>
    parser.addArgument(
      ...FLAGS[index],
      option.nargs === 0 ? { action: 'count' } : { ...option, choices: choices(`o${index}`) },
    ),
  );
  own.positionals.forEach((nargs, index) => parser.addArgument(`p${index}`, { nargs, choices: choices(`p${index}`) }));
  if (below.length > 0) define(parser.addSubparsers().addParser('go'), below);
  else if (own.endsInRemainder) parser.addArgument('rest', { nargs: REMAINDER, choices: choices('rest') });
  return parser;
}

/** The choice of the argument that gets the word at `cursor`: null if none does, undefined if the line is wrong before. */
function takerOf(parser: any, words: string[], cursor: number): string | null | undefined {
  const { steps, leftovers, mismatch } = matchWords(parser[DEFINITION], words, false, []);
  if (mismatch) return undefined;
  for (const step of steps as any[]) {
    const { action, words: values } = step;
    if (action.commands && step.position < cursor) {
      if (values[0] !== 'go' || leftovers.some((one) => !one.isOption)) return undefined;
      return takerOf(action.choices.go, values.slice(1), values.indexOf('CURSOR') - 1);
    }
    if (values.includes('CURSOR')) {
      if (leftovers.some((one) => !one.isOption && one.position < cursor)) return undefined;
      return action.commands ? 'go' : action.choices[0];
    }
  }
  return leftovers.some((one) => !one.isOption && one.position < cursor) ? undefined : null;
}

test('values are offered for exactly the arguments that could get the word at the cursor', () => {
  const line = fc.array(fc.constantFrom(...WORDS), { maxLength: 6 });
  fc.assert(
    fc.property(fc.array(level, { minLength: 1, maxLength: 3 }), line, (levels, typed) => {
      const parser = define(new ArgumentParser({ prog: 'p' }), levels);
      // Which argument that is depends on how many plain words follow.
      const takers = Array.from({ length: 16 }, (_, more) =>
        takerOf(parser, [...typed, 'CURSOR', ...Array(more).fill('x')], typed.length),
      );
      const expected = new Set(takers.filter(Boolean));
      fc.pre(expected.size > 0 || !takers.includes(undefined));

      const input = tableOf(readParser(parser, 'test'));
      const output = execFileSync('awk', [WALKER, 'p', ...typed, ''], { input, encoding: 'utf8' });
      const offered = output.match(/^\w[^\t\n]*(?=\t)/gm) ?? [];
      expect(offered).toEqual(expect.arrayContaining([...expected]));
      if (!takers.includes(undefined)) expect(new Set(offered)).toEqual(expected);
    }),
    runs(250),
  );
});

/** Like `define`, with what argparse lacks. Each bit of a level's twist turns one feature on. */
function defineMore(parser: any, [own, ...below]: Level[], twists: number[]): any {
  const [twist, ...later] = twists;
  const has = (bit: number) => (twist & (1 << bit)) > 0;
  const group = has(0) ? parser.addMutuallyExclusiveGroup() : parser;
  own.options.forEach((option, index) => {
    const complete = [undefined, 'directories', () => []][has(1) ? (twist + index) % 3 : 0];
    const valued = {
      ...option,
      complete,
      choices: [`o${index}-at-${below.length}`],
      action: has(1) && !option.nargs ? 'map' : 'store',
      delimiter: has(8) && [undefined, '*', '+'].includes(option.nargs as string) ? ',' : undefined,
    };
    const options = {
      ...(option.nargs === 0 ? { action: has(9) ? 'store_true' : 'count' } : valued),
      dest: `d${below.length}${index}`,
    };
    // Commands do not all have the same flags, or a default command would never get one.
    if (!has(2 + index)) group.addArgument(...FLAGS[index], options);
  });
  parser.addArgument(`--global${below.length}`, { global: true, choices: [`g${below.length}`] });
  const positionals = own.positionals.filter((nargs) => !has(6) || typeof nargs !== 'string');
  positionals.forEach((nargs, index) =>
    parser.addArgument(`p${index}`, { nargs, choices: [`p${index}-at-${below.length}`] }),
  );
  if (has(10)) parser.addArgument(`after${below.length}`, { nargs: '--', choices: [`after-${below.length}`] });
  if (has(11)) parser.addArgument(`rest${below.length}`, { action: 'leftovers' });
  if (below.length === 0) return parser;
  const commands = parser.addSubparsers({ defaultCommand: has(6) ? 'go' : undefined });
  defineMore(commands.addParser('go', { intermixed: below.length === 1 && has(7) }), below, later);
  return parser;
}

test('so they are with global options, default commands, intermixing and the words after --', () => {
  // Without exclusions, maps, delimiters and `complete`, which change what is offered for an argument.
  const twists = fc.array(
    fc.noBias(fc.nat(511)).map((bits) => (bits << 2) & ~(1 << 8)),
    { minLength: 3, maxLength: 3 },
  );
  const line = fc.array(fc.constantFrom(...WORDS, '--global1', '--global2=x'), { maxLength: 4 });
  fc.assert(
    fc.property(fc.array(level, { minLength: 2, maxLength: 3 }), twists, line, (levels, twist, typed) => {
      const parser = defineMore(new ArgumentParser({ prog: 'p' }), levels, twist);
      const expected = [0, 1, 2, 3].flatMap((more) => {
        const runs = new Rehearsal(parser[DEFINITION], [...typed, 'CURSOR', ...Array(more).fill('x')]).follow();
        const matches = runs.map(({ record }) => record.match);
        if (matches.some(({ mismatch, leftovers }) => mismatch || leftovers.length > 0)) return [];
        const steps: any[] = matches.flatMap((match) => [...match.steps]);
        const above = runs.slice(0, -1).flatMap(({ definition }) => definition.positionals);
        if (!above.every((action) => steps.some((step) => step.action === action))) return [];
        return steps.flatMap(({ action, words }) =>
          words.includes('CURSOR') && Array.isArray(action.choices) ? action.choices : [],
        );
      });
      fc.pre(expected.length > 0);
      const input = tableOf(readParser(parser, 'test'));
      const output = execFileSync('awk', [WALKER, 'p', ...typed, ''], { input, encoding: 'utf8' });
      expect(output.match(/^\w[^\t\n]*(?=\t)/gm) ?? []).toEqual(expect.arrayContaining(expected));
    }),
    runs(200),
  );
});

testWith('pwsh')('the walk in PowerShell finds what the one in awk finds', () => {
  const word = fc.constantFrom(...WORDS, '--global1', '--global0=', 'k=', '-A', 'GO', 'x,', 'k=v,k=', '-a=', '-ba=');
  const cases = fc
    .sample(
      fc.tuple(
        fc.array(level, { minLength: 1, maxLength: 3 }),
        fc.array(fc.noBias(fc.nat(4095)), { minLength: 3, maxLength: 3 }),
        fc.array(word, { maxLength: 5 }),
        fc.oneof(word, fc.constantFrom('', '--')),
      ),
      runs(250),
    )
    .map(([levels, twists, words, last]) => ({
      table: tableOf(
        readParser(
          defineMore(new ArgumentParser({ prog: 'p', style: twists[0] % 3 ? 'python' : 'node' }), levels, twists),
          'test',
        ),
      ),
      typed: ['p', ...words, last],
    }));
  const script = `$walk = {\n${POWERSHELL_WALKER}
    -join @($s.said.Keys | % { "$_\`t$($s.said[$_])\`n" }) + ":$($s.asks -join ',')\`n:$($s.paths -join ' ')\`n:$($s.head)\`n" }
    ConvertTo-Json @(foreach ($case in Get-Content -Raw cases.json | ConvertFrom-Json) { $table = $case.table; $typed = $case.typed; & $walk })`;
  const cwd = scratch({ 'cases.json': JSON.stringify(cases), 'walk.ps1': script });
  const found = JSON.parse(execFileSync(tool('pwsh'), ['-NoProfile', 'walk.ps1'], { cwd, encoding: 'utf8' }));
  cases.forEach(({ table, typed }, index) => {
    const expected = execFileSync('awk', [WALKER, ...typed], { input: table, encoding: 'utf8' });
    expect({ table, typed, output: found[index] }).toEqual({ table, typed, output: expected });
  });
});
