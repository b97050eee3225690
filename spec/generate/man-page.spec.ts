import { spawnSync } from 'node:child_process';
import { RawTextHelpFormatter } from '../../src';
import { manPage } from '../../src/generate';
import { parserWith, testWith, withEnv } from '../support/helpers';
import { HOSTILE, hostileParser, sampleParser } from './fixtures';

const date = '2024-02-29';

/** Checks the page with the linter, and returns what a reader sees, without bold and underlining. */
function render(page: string, allowed = /^$/): string {
  const mandoc = (...args: string[]) => spawnSync('mandoc', args, { input: page, encoding: 'utf8' });
  const { stdout, stderr } = mandoc('-T', 'lint');
  expect(stdout + stderr).toMatch(allowed);
  return mandoc('-T', 'utf8', '-O', 'width=200').stdout.replace(/.[\b]/gu, '').replaceAll('\u00a0', ' ');
}

const squeezed = (text: string) => text.replace(/\s+/g, ' ');

testWith('mandoc')('has the usual sections, with every command', () => {
  const parser = sampleParser();
  parser.addArgumentGroup({ title: 'network', description: 'For proxies.' }).addArgument('--proxy', { required: true });
  const page = render(manPage(parser, { date, section: 8, version: '1.2', manual: 'Build Tools' }));
  expect(page.match(/^[A-Z]+$/gm)).toEqual('NAME SYNOPSIS DESCRIPTION OPTIONS COMMANDS ENVIRONMENT NOTES'.split(' '));
  for (const text of [
    'TOOL(8) Build Tools TOOL(8) NAME tool - Builds things SYNOPSIS tool [-h] [-v] [-o OUTPUT]',
    '-f, --format {json,yaml} how to write Default: json. Environment: TOOL_FORMAT.',
    'Network For proxies. --proxy PROXY Required.',
    'COMMANDS build, make compile it all remote manage remotes',
    'tool remote add tool remote {home,work} add [+h] [+k {git,svn}] add one',
    'ENVIRONMENT TOOL_FORMAT Stands in for tool --format. NOTES See tool online. tool 1.2 2024-02-29 TOOL(8)',
  ]) {
    expect(squeezed(page)).toContain(text);
  }
});

testWith('mandoc')('passes the linter with next to nothing, or with much', () => {
  expect(render(manPage(parserWith([], { addHelp: false }), { date }))).toMatch(/NAME\s+p\s+SYNOPSIS\s+p\s/);
  const long = `${'word .dot '.repeat(40)}${'x'.repeat(100)} end.\n\n\n.second`;
  const parser = parserWith([['a', { help: long }]], { description: long, usage: '%(prog)s a\n       %(prog)s b' });
  parser.addArgumentGroup({ description: long });
  parser.addSubparsers().addParser('bare', { addHelp: false, epilog: long, usage: '' });
  expect(render(manPage(parser, { date }))).toMatch(/^ {7}p a\n {7}p b$/m);
});

testWith('mandoc')('leaves the wrapping of a long synopsis to the viewer', () => {
  const parser = parserWith([...Array.from({ length: 10 }, (_, index) => [`--o${index}`]), ['last']]);
  expect(render(manPage(parser, { date }))).toMatch(/^ +p \[-h\]( \[--o\d O\d\]){10} last$/m);
});

testWith('mandoc').each([...HOSTILE, "'br", '.'])('%j stays text', (text) => {
  // mandoc takes the letters of an escape in the program's name for lower case in the title.
  const allowed = /^(?:.* STYLE: lower case character in document title: TH [^a-z]*\\.*\n)?$/;
  const page = squeezed(render(manPage(hostileParser(text), { date, version: text, manual: text }), allowed));
  for (const place of [
    `DESCRIPTION ${text} described`,
    `--flag${text} ${text} ${text} helped Choices: ${text}. Default: ${text}.`,
    `${text} titled ${text} grouped`,
    `COMMANDS ${text}, alias ${text} summed`,
    `p${text} ${text} p${text} ${text} [-h]`,
    `NOTES ${text} ended`,
  ]) {
    expect(page.toLowerCase()).toContain(place.toLowerCase());
  }
});

testWith('mandoc')('keeps the lines of raw text, and drops colour codes', () => {
  const text = 'one\n.two\n\n\t\x1b[1mthree\x1b[0m \x07\n';
  const parser = parserWith([['-x', { help: text }]], { description: text, formatterClass: RawTextHelpFormatter });
  const page = render(manPage(parser, { date }));
  expect(page.match(/^( +)one\n\1\.two\n\n\1 {8}three \\x07$/gm)).toHaveLength(2);
});

test('the date is the option, else SOURCE_DATE_EPOCH, else today', () => {
  const dateOf = (options = {}) => /\d{4}-\d\d-\d\d/.exec(manPage(parserWith(), options))![0];
  withEnv({ SOURCE_DATE_EPOCH: '86400' }, () => {
    expect(dateOf({ date: new Date('2020-05-06T23:59Z') })).toBe('2020-05-06');
    expect(dateOf()).toBe('1970-01-02');
  });
  jest.useFakeTimers({ now: new Date('2031-07-08T12:00Z') });
  expect(withEnv({ SOURCE_DATE_EPOCH: '' }, dateOf)).toBe('2031-07-08');
  jest.useRealTimers();
  expect(() => withEnv({ SOURCE_DATE_EPOCH: 'soon' }, dateOf)).toThrow(/SOURCE_DATE_EPOCH must be seconds/);
});

test.each([{ date: '2023-02-30' }, { date: new Date(NaN) }, { section: '1"' }, { title: 'x' }])(
  '%j is a TypeError',
  (options) => expect(() => manPage(parserWith(), options as any)).toThrow(TypeError),
);

test.each(['1.5', '0x10', '1700000000000', '1e9', ' 5', '+5'])('a SOURCE_DATE_EPOCH of %j is an error', (epoch) => {
  expect(() => withEnv({ SOURCE_DATE_EPOCH: epoch }, () => manPage(parserWith()))).toThrow(
    `manPage: SOURCE_DATE_EPOCH must be seconds, as a whole number, not '${epoch}'`,
  );
});

test.each([
  ['Convert files, e.g. Markdown', 'Convert files, e.g. Markdown'],
  ['Convert files (i.e. Markdown). And more.', 'Convert files (i.e. Markdown)'],
  ['Compares A vs. B, after J. Doe. And more.', 'Compares A vs. B, after J. Doe'],
  ['Runs on Node.js. And more.', 'Runs on Node.js'],
  ['Made in the U.S.', 'Made in the U.S.'],
  ['Compiles C.', 'Compiles C'],
  ['Waits...', 'Waits...'],
])('the NAME for %j', (description, sentence) => {
  expect(manPage(parserWith([], { description }), { date })).toContain(`.SH NAME\np \\- ${sentence}\n`);
});

describe('in groff', () => {
  function groff(page: string, columns: number): string {
    const flags = ['-man', '-Tutf8', '-ww', '-Wbreak', '-P-cbou', `-rLL=${columns}n`];
    const { stdout, stderr } = spawnSync('groff', flags, { input: page, encoding: 'utf8' });
    expect(stderr).toBe('');
    return stdout;
  }

  testWith('groff')('flags and URLs stay whole at any width', () => {
    const words = ['--internationalization', '--no-configuration-file', 'https://documentation.example.org/reference'];
    const text = `see ${words.join(' and ')} `.repeat(4).trim();
    const parser = parserWith([['--x', { help: text }]], { description: `Short. Then ${text}`, epilog: text });
    parser.addSubparsers().addParser('sub', { description: text });
    const page = manPage(parser, { date });
    for (let columns = 60; columns <= 100; columns += 4) {
      const shown = groff(page, columns).replaceAll('\u2212', '-').split(/\s+/);
      for (const word of words) expect(shown.filter((one) => one === word)).toHaveLength(20);
    }
  });

  testWith('groff').each(HOSTILE)('%j stays text', (text) => {
    const page = squeezed(groff(manPage(hostileParser(text), { date }), 200)).normalize();
    for (const place of [`DESCRIPTION ${text} described`, `--flag${text} ${text} ${text} helped`, `${text} ended`]) {
      expect(page).toContain(place);
    }
  });
});
