// Paths and FileType in Node for Windows.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { testOnWindows, windowsPath, wine } from './wine';

/** Runs `body` in a new folder with the files, and gives what it passes to `report`. */
function onWindows(files: Record<string, string>, body: string) {
  const program = `const { ArgumentParser, FileType } = require(${JSON.stringify(windowsPath(ROOT))});
    const parser = new ArgumentParser({ prog: 'p', fromfilePrefixChars: '@' });
    const report = (value) => console.log(JSON.stringify(value));
    ${body}`;
  const cwd = scratch({ ...files, 'p.js': program });
  const { stdout, ...rest } = wine(['node.exe', 'p.js'], { cwd });
  expect(rest).toEqual({ status: 0, stderr: '' });
  return { cwd, reported: JSON.parse(stdout) };
}

testOnWindows()('FileType refuses a folder, and leaves the other files as they were', () => {
  const { cwd, reported } = onWindows(
    { kept: 'precious', 'folder/file': '' },
    `for (const mode of 'war') parser.addArgument('-' + mode, { type: new FileType(mode), action: 'append' });
    const lines = [['-w', 'folder'], ['-a', 'folder'], ['-r', 'folder'], ['-w', 'absent\\\\']];
    report(lines.map((line) => parser.tryParse(['-w', 'kept', '-w', 'new', ...line])));`,
  );
  const refusal = { status: 2, stderr: expect.stringMatching(/argument -[war]: can't open .*directory/) };
  expect(reported).toMatchObject([refusal, refusal, refusal, refusal]);
  expect(readdirSync(cwd).sort()).toEqual(['folder', 'kept', 'p.js']);
  expect(readFileSync(join(cwd, 'kept'), 'utf8')).toBe('precious');
});

testOnWindows()('`~` and paths that are relative to a config file take either slash', () => {
  const paths = ['~\\a', '~/a', 'b\\c', '../b', 'C:\\d', '-'];
  const { cwd, reported } = onWindows(
    { 'home/conf/p.json': JSON.stringify({ paths }), 'home/words': '--name\r\nx\r\n' },
    `process.env.USERPROFILE = process.cwd() + '\\\\home';
    parser.addArgument('--config', { action: 'config', default: '~\\\\conf\\\\p.json', relativePaths: 'file' });
    parser.addArgument('--paths', { type: 'path', nargs: '+' });
    parser.addArgument('--name');
    report(parser.parseArgs(['@~\\\\words']));`,
  );
  const atHome = ['a', 'a', 'conf/b/c', 'b'].map((name) => windowsPath(join(cwd, 'home', name)));
  expect(reported).toEqual({ paths: [...atHome, 'C:\\d', '-'], name: 'x' });
});
