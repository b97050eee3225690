import { symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parserWith, scratch } from '../support/helpers';
import { errorOf, fileWith, programWith, run, valuesOf } from '../support/outcomes';

function tool() {
  const declarations = [
    ['-n', '--name'],
    ['-f', '--force', { action: 'store_true' }],
    ['files', { nargs: '*' }],
  ];
  return parserWith(declarations, { fromfilePrefixChars: '@' });
}
const read = (content: unknown) => valuesOf(tool(), [`@${fileWith(content)}`]);
const causeFor = (path: string) => errorOf(tool(), [`@${path}`]).replace(/^cannot read arguments from '[^']+': /, '');

describe('as editors save them', () => {
  const clean = '--name\nZoë 文\n--force\nin.txt\n';
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');

  test.each([
    ['LF', clean],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['no last line break', clean.trimEnd()],
    ['blank lines', `\n${clean.replace('in.txt', ' \t\nin.txt')}\n\n`],
    ['space around flags', clean.replace('--name', '  --name').replace('--force', '--force \t')],
    ['a byte-order mark', `\ufeff${clean}`],
    ['two joined files with marks', `\ufeff${clean.replace('--force', '\ufeff--force')}`],
    ['a closing Ctrl-Z', `${clean}\x1a`],
    ['UTF-16 LE', utf16(`\ufeff${clean}`)],
    ['UTF-16 BE', utf16(`\ufeff${clean}`).swap16()],
  ])('%s', (_name, content) => expect(read(content)).toEqual({ name: 'Zoë 文', force: true, files: ['in.txt'] }));

  test.each([
    [Buffer.from('--name\nZoë', 'latin1'), 'line 2 is not valid UTF-8'],
    [utf16(clean), 'it holds NUL bytes, as UTF-16 without a byte-order mark does'],
    [utf16('\ufeffa\n\ud800b'), 'line 2 is not valid UTF-16'],
    [Buffer.from('fffe000061000000', 'hex'), 'it is encoded as UTF-32'],
  ])('another encoding is refused (%#)', (content, cause) => {
    expect(causeFor(fileWith(content))).toBe(`${cause}; save it as UTF-8`);
  });

  test.each(['--name', '--na', '-fn'])('a blank line after %s is its value', (flag) => {
    expect(read(`${flag}\n\n\na\n`)).toMatchObject({ name: '', files: ['a'] });
  });

  test('values keep their spaces', () => {
    expect(read('--name\n --force \n a \n--\n--force \n')).toEqual({
      name: ' --force ',
      force: false,
      files: [' a ', '--force '],
    });
  });

  test('blank lines and space are judged by the subcommand that reads them', () => {
    const parser = parserWith([], { fromfilePrefixChars: '@' });
    parser.addSubparsers().addParser('run').addArgument('--note');
    expect(valuesOf(parser, [`@${fileWith('run \n\n--note \n\n')}`])).toEqual({ note: '' });
  });
});

test('convertArgLineToArgs decides what a line means', () => {
  const parser = tool();
  parser.convertArgLineToArgs = (line: string) => line.replace(/#.*/, '').split(' ').filter(Boolean);
  expect(valuesOf(parser, [`@${fileWith('--name a # note\n\nb c\n')}`])).toMatchObject({
    name: 'a',
    files: ['b', 'c'],
  });
});

test('a pipe can be read', () => {
  const program = programWith("parser.addArgument('x'); console.log(parser.parseArgs().x);", {
    fromfilePrefixChars: '@',
  });
  expect(run(['sh', '-c', 'echo piped | node "$0" @/dev/stdin', program]).stdout).toBe('piped\n');
});

describe('limits', () => {
  /** The first of `count` files, each of which names the next `fanOut` times. */
  function chain(count: number, fanOut = 1): string {
    const folder = scratch({ [count]: 'leaf' });
    for (let n = 1; n < count; n++)
      writeFileSync(join(folder, `${n}`), `@${join(folder, `${n + 1}`)}\n`.repeat(fanOut));
    return join(folder, '1');
  }

  test('a missing file and a folder', () => {
    const folder = scratch();
    expect(errorOf(tool(), [`@${folder}/no`])).toBe(
      `cannot read arguments from '${folder}/no': no such file or directory`,
    );
    expect(causeFor(folder)).toBe('it is a directory');
  });

  test('nesting stops past 32', () => {
    expect(valuesOf(tool(), [`@${chain(32)}`]).files).toEqual(['leaf']);
    expect(causeFor(chain(33))).toBe('files are nested more than 32 deep');
  });

  test('a cycle is refused, also through a link, but a file may be named twice', () => {
    const folder = scratch();
    writeFileSync(join(folder, 'a'), `@${folder}/link`);
    symlinkSync('a', join(folder, 'link'));
    expect(causeFor(join(folder, 'a'))).toBe('it includes itself, in a cycle');
    expect(valuesOf(tool(), [`@${chain(2, 2)}`]).files).toEqual(['leaf', 'leaf']);
  });

  test('100,000 files', () => {
    expect(valuesOf(tool(), [`@${chain(2, 99_999)}`]).files).toHaveLength(99_999);
    expect(causeFor(chain(30, 2))).toBe('more than the limit of 100000 files to read');
  });

  test('64 MiB, in one file or in all, and from a device without end', () => {
    const tooMuch = 'more than the limit of 64 MiB to read';
    const mebibyte = `@${fileWith('x'.repeat(2 ** 20))}`;
    expect(valuesOf(tool(), Array(64).fill(mebibyte)).files).toHaveLength(64);
    expect(errorOf(tool(), Array(65).fill(mebibyte))).toContain(tooMuch);
    const huge = fileWith('');
    truncateSync(huge, 2 ** 32);
    expect([causeFor(huge), causeFor('/dev/zero')]).toEqual([tooMuch, tooMuch]);
  });
});
