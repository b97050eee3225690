// Runs or type-checks every sample in the manual. docs/architecture.md says what each kind of block promises.
import MarkdownIt from 'markdown-it';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, scratch } from '../support/helpers';
import { run } from '../support/outcomes';

const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const parse = (page: string) => new MarkdownIt().parse(readFileSync(join(ROOT, page), 'utf8'), {});

const blocks = PAGES.flatMap((page) =>
  parse(page).flatMap(({ type, info, content, map }, index, tokens) => {
    const next = tokens[index + 1];
    const output = next?.type === 'fence' && next.info === 'text' ? next.content : undefined;
    return type === 'fence' ? [{ place: `${page}:${map![0] + 1}`, language: info, content, output }] : [];
  }),
);
const written = (language: string) => blocks.filter((block) => block.language === language);
const fileNameOf = (place: string) => `${place.replace(/\W/g, '-')}.mts`;

/** A folder in which the built package and the development packages can be imported. */
function project(files: Record<string, string>): string {
  const folder = scratch(Object.fromEntries(Object.entries(files).map(([name, text]) => [`app/${name}`, text])));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  mkdirSync(join(folder, 'app/node_modules'));
  for (const name of ['effective-argparse', 'argparse']) symlinkSync(ROOT, join(folder, 'app/node_modules', name));
  return join(folder, 'app');
}

test('every block says what it is', () => {
  const known = ['ts', 'js', 'text', 'console', 'sh', 'json', 'fish', 'powershell', 'yaml', 'python'];
  expect(blocks.filter(({ language }) => !known.includes(language))).toEqual([]);
});

test('the TypeScript samples compile', () => {
  const compilerOptions = {
    strict: true,
    module: 'node16',
    target: 'es2022',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  };
  const samples = written('ts').map(({ place, content }) => [fileNameOf(place), content]);
  const cwd = project({ ...Object.fromEntries(samples), 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  expect(samples.length).toBeGreaterThan(0);
  expect(run([process.execPath, require.resolve('typescript/bin/tsc')], {}, { cwd })).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

const runnable = [...written('js'), ...written('ts').filter(({ output }) => output !== undefined)];

test.each(runnable)('$place runs', ({ language, content, output }) => {
  const code = language === 'ts' ? require('esbuild').transformSync(content, { loader: 'ts' }).code : content;
  const cwd = project({ 'sample.mjs': code });
  const { status, stdout, stderr } = run([process.execPath, 'sample.mjs'], { COLUMNS: '80' }, { cwd });
  expect({ status, stderr: status === 0 ? '' : stderr }).toEqual({ status: 0, stderr: '' });
  if (output !== undefined) expect(stdout.replaceAll(cwd, '/srv/app')).toBe(output);
});

test.each(written('console'))('$place is a true transcript', ({ content }) => {
  const commands = content.split(/^\$ /m).slice(1);
  expect(commands.length).toBeGreaterThan(0);
  for (const part of commands) {
    const [command, ...lines] = part.split('\n');
    expect(command).toMatch(/^(?:\w+=\S+ )*node (?:--import tsx )?docs\/examples\//);
    const { stdout, stderr } = run(['sh', '-c', command], { COLUMNS: '80' }, { cwd: ROOT });
    expect((stdout + stderr).replaceAll(ROOT, '/srv/app').trimEnd()).toBe(lines.join('\n').trimEnd());
  }
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path: string) =>
    parse(path).flatMap(({ type }, index, tokens) =>
      type === 'heading_open'
        ? tokens[index + 1].content
            .toLowerCase()
            .replace(/[^\w -]/g, '')
            .replaceAll(' ', '-')
        : [],
    );
  const links = parse(page).flatMap(({ children }) => children?.flatMap((token) => token.attrGet('href') ?? []) ?? []);
  const isBroken = (link: string) => {
    const [path, anchor] = link.split('#');
    const target = path === '' ? page : join(dirname(page), path);
    return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
  };
  expect(links.filter((link) => !/^https:/.test(link) && isBroken(link))).toEqual([]);
});
