import { withEnv } from '../support/helpers';

/** Splits a line as a shell would, for lines whose only syntax is single quotes. */
const wordsOf = (line: string) => (line.match(/(?:'[^']*'|\S)+/g) ?? []).map((word) => word.replaceAll("'", ''));

/** A line as users type it, the values in which it differs from `usual`, and any variables that are set. */
export type UsualLine = [line: string, values: object, variables?: Record<string, string>];

/** Each line gives exactly these values. So do the lines printed for it, with and without the variables. */
export function testLines(make: () => any, usual: object, lines: UsualLine[]): void {
  test.each(lines.map(([line, values, variables = {}]) => [line, values, variables] as const))(
    '%j',
    (line, values, variables) => {
      const parser = make();
      const expected = { ...usual, ...values };
      const printed = withEnv(variables, () => {
        expect({ ...parser.parseArgs(wordsOf(line)) }).toEqual(expected);
        return [true, false].map((defaults) => parser.effectiveArgv({ defaults, strict: true }));
      });
      for (const argv of printed) {
        for (const set of [variables, {}]) {
          const again = withEnv(set, () => ({ ...make().parseArgs(argv) }));
          expect({ argv, values: again }).toEqual({ argv, values: expected });
        }
      }
    },
  );
}

/** Each line is a usage error of at most three lines, which has this text in it. */
export function testMistakes(make: () => any, mistakes: [line: string, text: string][]): void {
  test.each(mistakes)('%j is a mistake', (line, text) => {
    const { status, stderr } = make().tryParse(wordsOf(line));
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(text) });
    expect(stderr.trimEnd().split('\n').length).toBeLessThanOrEqual(3);
  });
}
