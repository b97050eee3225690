import { testPrograms } from './rerun';

const READERS = `parser.addArgument('--data', { type: (file) => JSON.parse(fs.readFileSync(file, 'utf8')) });
  parser.addArgument('--prompt', { type: (file) => fs.readFileSync(file, 'utf8'), default: 'prompt.txt' });`;
const READ = { 'data.json': '{"rows": 1}', 'prompt.txt': 'Be brief.' };
const OTHERS = { 'data.json': '{"rows": 2}', 'prompt.txt': 'Be thorough.' };

testPrograms({
  'paths: built in, resolved, real, in a list and under the home folder': {
    source: `parser.addArgument('--out', { type: 'path', default: 'out' });
      parser.addArgument('--cache', { type: 'path', default: '~/.cache' });
      parser.addArgument('--root', { type: fs.realpathSync, default: '.' });
      parser.addArgument('--include', { type: (word) => word.split(',').map((one) => path.resolve(one)) });
      parser.addArgument('inputs', { type: path.resolve, nargs: '+' });
      done(parser.parseArgs());`,
    typed: "--include a,b 'my data.csv'",
    files: { 'my data.csv': '' },
    line: "p --out $HERE/out --cache $HERE/home/.cache --root $HERE --include $HERE/a,$HERE/b '$HERE/my data.csv'",
    outcome: 'repeats',
  },
  'an output that is named after the input': {
    source: `parser.addArgument('input', { type: 'path' });
      parser.addArgument('--out', { type: path.resolve });
      parser.addArgument('--log', { type: 'path' });
      const args = parser.parseArgs();
      args.out ??= path.resolve(path.basename(args.input, '.md') + '.html');
      args.log ??= path.resolve('build.log');
      done(args);`,
    typed: 'docs/a.md',
    line: 'p --out $HERE/a.html --log $HERE/build.log $HERE/docs/a.md',
    outcome: 'repeats',
  },
  'a converter that empties its file, which the program then writes': {
    source: `const fresh = (file) => (fs.writeFileSync(file, ''), path.resolve(file));
      parser.addArgument('--out', { type: fresh });
      const args = parser.parseArgs();
      fs.appendFileSync(args.out, 'work');
      done(() => ({ out: [args.out, fs.readFileSync(args.out, 'utf8')] }));`,
    typed: '--out result.txt',
    line: 'p --out $HERE/result.txt',
    outcome: 'repeats',
  },
  'a converter that opens its file, of which logging makes no others': {
    source: `parser.addArgument('--out', { type: (file) => fs.openSync(file, 'w') });
      parser.addArgument('--dir', { type: (dir) => (fs.mkdirSync(dir, { recursive: true }), dir) });
      const args = parser.parseArgs();
      fs.writeSync(args.out, 'work');
      fs.mkdirSync((args.dir ??= 'build'), { recursive: true });
      done(() => ({ out: fs.readFileSync('result', 'utf8'), dir: fs.readdirSync('.') }), { standalone: true });`,
    typed: '--out result',
    line: /^cd \$HERE && .* --out result --dir build$/,
    outcome: 'repeats',
  },
  FileType: {
    source: `parser.addArgument('input', { type: new FileType('r') });
      parser.addArgument('--out', { type: new FileType('w'), default: 'copy.txt' });
      const { input, out } = parser.parseArgs();
      input.pipe(out).on('finish', () => done(() => ({ out: fs.readFileSync(out.path, 'utf8') })));`,
    typed: 'a.txt',
    files: { 'a.txt': 'mine' },
    later: { files: { 'a.txt': 'another' } },
    line: 'p --out $HERE/copy.txt $HERE/a.txt',
    outcome: 'repeats',
  },
  'readers, where other files have the same names': {
    source: `${READERS} done(parser.parseArgs());`,
    typed: '--data data.json',
    files: READ,
    later: { files: OTHERS },
    line: 'p --data data.json --prompt prompt.txt; # assumed: data, prompt',
    outcome: 'says so',
    replayNames: ['data', 'prompt'],
  },
  'readers, where the files are missing': {
    source: `${READERS} done(parser.parseArgs());`,
    typed: '--data data.json',
    files: READ,
    line: 'p --data data.json --prompt prompt.txt; # assumed: data, prompt',
    outcome: 'stops',
    error: 'data.json',
    replayNames: ['data', 'prompt'],
  },
  'readers, on a standalone line, after a change of folder': {
    source: `${READERS} const args = parser.parseArgs();
      process.chdir('/');
      done(args, { standalone: true });`,
    typed: '--data data.json',
    files: READ,
    later: { files: OTHERS },
    line: /^cd \$HERE && \S*node \S+ --data data.json --prompt prompt.txt$/,
    outcome: 'repeats',
    replayNames: ['data', 'prompt'],
  },
  'readers, after a change of folder': {
    source: `${READERS} const args = parser.parseArgs();
      process.chdir('/');
      done(args);`,
    typed: '--data data.json',
    files: READ,
    later: { files: OTHERS },
    line: 'p --data data.json --prompt prompt.txt; # assumed: data, prompt',
    outcome: 'says so',
    replayNames: ['data', 'prompt'],
  },
  'a converter that empties its file, with a format, after a change of folder': {
    source: `parser.addArgument('--out', { type: (file) => (fs.writeFileSync(file, ''), { file: path.resolve(file) }), format: ({ file }) => file });
      const args = parser.parseArgs();
      fs.appendFileSync(args.out.file, 'work');
      process.chdir('/');
      done(() => ({ out: [args.out.file, fs.readFileSync(args.out.file, 'utf8')] }));`,
    typed: '--out result.txt',
    line: 'p --out $HERE/result.txt',
    outcome: 'repeats',
  },
  'readers, given absolute paths': {
    source: `${READERS} done(parser.parseArgs());`,
    typed: '--data "$PWD/data.json" --prompt "$PWD/prompt.txt"',
    files: { ...READ, 'data.json': `{"saved": ${Date.now()}, "root": "."}` },
    later: { files: OTHERS },
    line: 'p --data $HERE/data.json --prompt $HERE/prompt.txt',
    outcome: 'repeats',
  },
  'what a reader gave, changed by the program': {
    source: `${READERS} const args = parser.parseArgs();
      args.data.user = process.env.USER;
      args.prompt = args.prompt.replace('Be', process.env.USER + ', be');
      done(args);`,
    typed: '--data data.json',
    files: READ,
    later: { files: OTHERS },
    line: 'p --data data.json; # left out: prompt; as typed: data; assumed: data',
    outcome: 'says so',
    replayNames: ['data', 'prompt'],
  },
  'text, or a file after @; a listing; YAML': {
    source: `parser.addArgument('--body', { type: (word) => (word[0] === '@' ? fs.readFileSync(word.slice(1), 'utf8') : word), nargs: '+' });
      parser.addArgument('--pages', { type: (dir) => fs.readdirSync(dir) });
      parser.addArgument('--values', { type: (file) => require('yaml').parse(fs.readFileSync(file, 'utf8')), action: 'map' });
      done(parser.parseArgs());`,
    typed: '--body hello @body --pages pages --values web=web.yaml',
    files: { body: 'mine', 'pages/a': '', 'web.yaml': 'size: 1' },
    later: { files: { body: 'another', 'pages/b': '', 'web.yaml': 'size: 2' } },
    line: 'p --body hello @body --pages pages --values web=web.yaml; # assumed: body, pages, values',
    outcome: 'says so',
    replayNames: ['body', 'pages', 'values'],
  },
  'converters that join the working directory on, or keep it in an object or a URL': {
    source: `parser.addArgument('--out', { type: (word) => path.join(process.cwd(), word), default: 'dist' });
      parser.addArgument('--entry', { type: (word) => path.parse(path.resolve(word)) });
      parser.addArgument('--plugin', { type: (word) => require('node:url').pathToFileURL(word) });
      parser.addArgument('--mount', { type: (word) => word.split(':').map((side) => path.resolve(side)) });
      const args = parser.parseArgs();
      done({ ...args, plugin: args.plugin.href });`,
    typed: '--entry src/a.js --plugin plugin.mjs --mount data:/data',
    line: 'p --out dist --entry src/a.js --plugin plugin.mjs --mount data:/data; # assumed: out, entry, plugin, mount',
    outcome: 'says so',
    replayNames: ['out', 'entry', 'plugin', 'mount'],
  },
  'a pattern for files, and a module without its extension': {
    source: `parser.addArgument('--files', { type: (glob) => fs.readdirSync('.').filter((name) => name.endsWith(glob.slice(1))) });
      parser.addArgument('--rules', { type: (name) => require(path.resolve(name)) });
      done(parser.parseArgs());`,
    typed: "--files '*.md' --rules ./rules",
    files: { 'a.md': '', 'rules.js': 'exports.strict = true' },
    later: { files: { 'b.md': '', 'rules.js': 'exports.strict = false' } },
    line: "p --files '*.md' --rules ./rules; # assumed: files, rules",
    outcome: 'says so',
    replayNames: ['files', 'rules'],
  },
  'contents that the program has put in place of a name': {
    source: `parser.addArgument('--key', { type: 'path' });
      const args = parser.parseArgs();
      args.key &&= fs.readFileSync(args.key);
      done(args);`,
    typed: '--key id.pem',
    files: { 'id.pem': 'private' },
    line: 'p --key $HERE/id.pem; # as typed: key',
    outcome: 'repeats as typed',
  },
  'a word that names a folder by chance, and a name that is only checked': {
    source: `parser.addArgument('--env', { type: (name) => ({ test: { port: 1 }, live: { port: 2 } })[name] });
      parser.addArgument('--mode', { type: (word) => word.toUpperCase() });
      parser.addArgument('--name', { type: (word) => (word.endsWith('.json') ? word : parser.error('not JSON')) });
      done(parser.parseArgs());`,
    typed: '--env test --mode test --name package.json',
    files: { 'test/a.js': '', 'package.json': '{}' },
    line: 'p --env test --mode test --name package.json',
    outcome: 'repeats',
  },
  'a name in a plain string, on a standalone line': {
    source: `parser.addArgument('files', { nargs: '+' });
      const { files } = parser.parseArgs();
      done({ files: files.map((file) => fs.readFileSync(file, 'utf8')) }, { standalone: true, pretty: true });`,
    typed: '*.txt',
    files: { 'a.txt': 'one', "it's.txt": 'two' },
    later: { files: { 'a.txt': 'one', "it's.txt": 'two' } },
    line: /^cd \$HERE && .* \\\n +a.txt /,
    outcome: 'repeats',
  },
  'a file that must exist, and does not there': {
    source: `const fail = (message) => { throw new ArgumentTypeError(message); };
      parser.addArgument('input', { type: (file) => (fs.existsSync(file) ? file : fail('no such file: ' + file)) });
      done(parser.parseArgs());`,
    typed: 'a.txt',
    files: { 'a.txt': '' },
    line: 'p a.txt',
    outcome: 'stops',
    error: 'no such file: a.txt',
    replayNames: ['input'],
  },
  'a temporary folder by default': {
    source: `parser.addArgument('--work', { type: (dir) => (dir === 'new' ? fs.mkdtempSync(path.resolve('work-')) : path.resolve(dir)), default: 'new' });
      const args = parser.parseArgs();
      done(() => ({ work: [args.work, fs.readdirSync(path.dirname(args.work))] }));`,
    line: /^p --work \$HERE\/work-\w+$/,
    outcome: 'repeats',
  },
});
