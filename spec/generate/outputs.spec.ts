// What holds for every output, since they share one description.
import { SUPPRESS } from '../../src';
import { completionScript, manPage, markdown } from '../../src/generate';
import { parserWith, withEnv } from '../support/helpers';
import { sampleParser } from './fixtures';

const PAGES: Record<string, (parser: any) => string> = {
  man: (parser) => manPage(parser, { date: '2024-02-29' }),
  markdown,
};
const OUTPUTS: typeof PAGES = { ...PAGES, completion: (parser) => completionScript(parser, 'zsh') };

describe.each(Object.entries(OUTPUTS))('%s', (_, generate) => {
  test('depends on neither the terminal nor the variables', () => {
    const variables = { COLUMNS: '20', FORCE_COLOR: '1', TOOL_FORMAT: 'yaml' };
    expect(withEnv(variables, () => generate(sampleParser()))).toBe(generate(sampleParser()));
  });

  test('masks a secret', () => {
    const text = generate(sampleParser());
    expect(text.replaceAll('\\', '')).toContain('is *** of ***');
    expect(text).not.toContain('hunter2');
  });

  test('grows in step with the parser', () => {
    const sizeAt = (count: number) => {
      const parser = parserWith([], { envPrefix: 'P' });
      const commands = parser.addSubparsers();
      for (let id = 1000; id < 1000 + count; id++) {
        parser.addArgument(`--o${id}`, { choices: [`a${id}`] });
        commands.addParser(`c${id}`, { aliases: [`d${id}`] }).addArgument('--x');
      }
      return generate(parser).length;
    };
    const [small, large] = [sizeAt(100), sizeAt(1000)];
    expect(large).toBeGreaterThan(small * 5);
    expect(large).toBeLessThan(small * 11);
  });

  test('describes a parser once, even if it is its own subcommand', () => {
    const parser = parserWith([['--x', { help: 'unique' }]]);
    parser.addSubparsers().choices.again = parser;
    expect(generate(parser).match(/unique/g)).toHaveLength(1);
  });
});

test.each(Object.entries(PAGES))('%s leaves out what is hidden', (_, generate) => {
  expect(generate(sampleParser())).not.toMatch(/internal|concealed|debug|dump|SUPPRESS/i);
  const parser = parserWith([], { usage: SUPPRESS, description: SUPPRESS });
  parser.addSubparsers({ help: SUPPRESS }).addParser('covert', { help: 'covert' });
  expect(generate(parser)).not.toMatch(/covert|SUPPRESS/);
});
