// The job that every contender does: 16 words against 20 options and a list of files.
const text = (name, short, fallback) => ({ name, short, kind: 'text', fallback });
const number = (name, short, fallback) => ({ name, short, kind: 'number', fallback });
const flag = (name, short) => ({ name, short, kind: 'flag', fallback: false });

exports.OPTIONS = [
  text('output', 'o', 'dist'),
  text('format', 'f', 'esm'),
  text('target', 't', 'node20'),
  text('platform', undefined, 'node'),
  text('name'),
  text('banner'),
  text('root'),
  text('level', undefined, 'info'),
  number('jobs', 'j', 1),
  number('port', 'p', 8080),
  number('retries', undefined, 3),
  number('timeout'),
  flag('minify', 'm'),
  flag('watch', 'w'),
  flag('verbose', 'v'),
  flag('quiet', 'q'),
  flag('force'),
  flag('bundle'),
  { name: 'define', short: 'D', kind: 'list' },
  { name: 'external', kind: 'list' },
];

exports.ARGV = '--output build --format=cjs -j 8 --minify -v --define A=1 --define B=2 --name app a.ts b.ts c.ts'.split(
  ' ',
);

exports.EXPECTED = {
  ...Object.fromEntries(exports.OPTIONS.map(({ name, fallback }) => [name, fallback])),
  ...{ output: 'build', format: 'cjs', jobs: 8, minify: true, verbose: true, define: ['A=1', 'B=2'], name: 'app' },
  files: ['a.ts', 'b.ts', 'c.ts'],
};

exports.LINE =
  'pack --output build --format cjs --target node20 --platform node --name app --level info --jobs 8 --port 8080 ' +
  '--retries 3 --minify --verbose --define A=1 --define B=2 a.ts b.ts c.ts';

exports.COMMANDS = Array.from({ length: 200 }, (_, index) => `task-${index}`);
