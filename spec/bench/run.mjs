// The benchmark. Each figure is a median over new processes, with the contenders taking turns.
// Name sections to run only those: `npm run bench -- start first repeat editor digest record growth size`.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { CONTENDERS } from './contenders.cjs';
import { SIZES } from './growth.cjs';

const OURS = 'effective-argparse';
const NAMES = Object.keys(CONTENDERS);
const here = dirname(fileURLToPath(import.meta.url));
const root = resolve(here, '../..');

/** The newest commander that runs on this Node. */
const COMMANDER = Number(process.versions.node.split('.')[0]) >= 24 ? 'commander-newest' : 'commander';
const folderOf = (name) => (name === OURS ? root : join(root, 'node_modules', name === 'commander' ? COMMANDER : name));

/** A project in which this package is found as the others are, and not as the project itself. */
function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  cpSync(here, folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  for (const name of NAMES.filter((one) => !one.startsWith('node:'))) {
    symlinkSync(folderOf(name), join(folder, 'node_modules', name), 'junction');
  }
  symlinkSync(join(root, 'node_modules/commander'), join(folder, 'node_modules/commander-14'), 'junction');
  return folder;
}

const cwd = createProject();
const median = (numbers) => numbers.toSorted((one, other) => one - other)[numbers.length >> 1];
const figure = (number) => Number(number.toPrecision(3));

/** For each command line of Node, what it printed in each round. */
function sample(rounds, commands) {
  const samples = commands.map(() => []);
  for (let round = 0; round < rounds; round++) {
    commands.forEach((argv, index) => samples[index].push(JSON.parse(execFileSync(process.execPath, argv, { cwd }))));
  }
  return samples;
}

function race(title, rounds, script) {
  const medians = sample(
    rounds,
    NAMES.map((name) => [script, name]),
  ).map(median);
  console.log(`\n${title}, median of ${rounds}`);
  console.table(
    Object.fromEntries(
      NAMES.map((name, at) => [name, { time: figure(medians[at]), 'times ours': figure(medians[at] / medians[0]) }]),
    ),
  );
}

function start() {
  race('Load, define and parse by require, in ms', 41, 'start.cjs');
  race('Load, define and parse by import, in ms', 41, 'start.mjs');
}

function first() {
  const JOBS = {
    'Load, define 20 options, parse': ['parse', 'parse'],
    'The same and a first line': ['line', 'parse'],
    Help: ['help', 'help'],
    '200 commands, one run': ['commands', 'commands'],
  };
  // Commander 15 is an ES module, which takes much longer to load. So 14 is measured beside it.
  const rivals = COMMANDER === 'commander' ? ['commander'] : ['commander', 'commander-14'];
  const rows = {};
  for (const [job, [ourJob, theirJob]] of Object.entries(JOBS)) {
    const commands = [['first-call.cjs', ourJob, OURS], ...rivals.map((name) => ['first-call.cjs', theirJob, name])];
    const [ours, ...theirs] = sample(41, commands).map(median);
    const columns = rivals.flatMap((name, at) => [
      [name, figure(theirs[at])],
      [`ratio to ${name}`, figure(ours / theirs[at])],
    ]);
    rows[job] = { ours: figure(ours), ...Object.fromEntries(columns) };
  }
  console.log('\nIn a new process, in ms, median of 41');
  console.table(rows);
}

/** These scripts measure both sides themselves. */
function report(title, script) {
  console.log(`\n${title}`);
  console.dir(sample(1, [[join(here, script)]])[0][0], { depth: null });
}

const editor = () => report('A chain of options in the editor', 'editor.cjs');
const digest = () => report('The digest of a large input', 'digest.cjs');

function repeat() {
  race('Repeated parse, in µs', 5, 'repeat.cjs');
  const [invocation] = sample(5, [['repeat.cjs', OURS, 'invocation']]).map(median);
  console.log(`A repeated effectiveInvocation() takes ${figure(invocation)} µs`);
}

/** A JSON file of small objects, of about that many bytes. */
function jsonFile(bytes) {
  const row = (id) => ({ id, name: `row ${id}`, score: id / 7, tags: ['a', 'b'] });
  const rows = Array.from({ length: Math.ceil(bytes / JSON.stringify(row(bytes / 200)).length) }, (_, id) => row(id));
  const [path, text] = [join(cwd, `${bytes}.json`), JSON.stringify(rows)];
  writeFileSync(path, text);
  return { path, megabytes: figure(text.length / 1e6) };
}

function record() {
  for (const [bytes, unit, measures] of [
    [20e6, 'ms', ['converter time', 'parse time']],
    [200e3, 'MB kept', ['one value', 'one parse', '200 parses']],
  ]) {
    const { path, megabytes } = jsonFile(bytes);
    const commands = measures.map((what) => ['--expose-gc', 'record.cjs', what, path]);
    const medians = sample(11, commands).map(median);
    const rowOf = (value) => ({ [unit]: figure(value), 'times the first': figure(value / medians[0]) });
    console.log(`\nA converter reads ${megabytes} MB of JSON, median of 11`);
    console.table(Object.fromEntries(measures.map((what, at) => [what, rowOf(medians[at])])));
  }
}

function growth() {
  const rows = {};
  for (const [name, size] of Object.entries(SIZES)) {
    const samples = sample(
      5,
      [size, size * 10].map((one) => ['--expose-gc', 'growth.cjs', name, one]),
    );
    rows[name] = { size };
    for (const key of ['first', 'warm', 'bytes']) {
      const [small, large] = samples.map((runs) => median(runs.map((run) => run[key])));
      Object.assign(rows[name], { [key]: figure(small), [`${key} grows`]: figure(large / small) });
    }
  }
  console.log('\nThe smaller size, in ms and bytes, and the growth for ten times the input, median of 5');
  console.table(rows);
}

const THREE_OPTIONS = {
  [OURS]: `import { ArgumentParser } from '${OURS}';
    const parser = new ArgumentParser().argument('--name').argument('--jobs', { type: 'int' }).argument('-v', { action: 'store_true' });
    console.log(parser.parseArgs().jobs + 1);`,
  commander: `import { Command } from 'commander';
    const program = new Command().option('--name <name>').option('--jobs <jobs>', '', Number).option('-v');
    console.log(program.parse().opts().jobs + 1);`,
};

function size() {
  const rows = {};
  for (const [name, contents] of Object.entries(THREE_OPTIONS)) {
    const options = { stdin: { contents, resolveDir: cwd }, bundle: true, minify: true, platform: 'node' };
    const [{ contents: bundle }] = buildSync({ ...options, write: false }).outputFiles;
    writeFileSync(join(cwd, 'bundle.cjs'), bundle);
    if (sample(1, [['bundle.cjs', '--jobs', '2']])[0][0] !== 3) throw new Error(`${name} gave a wrong answer`);
    rows[name] = { minified: figure(bundle.length / 1000), gzipped: figure(gzipSync(bundle).length / 1000) };
  }
  console.log('\nA program with three options, bundled by esbuild, in kB');
  console.table(rows);
  const pack = execSync('npm pack --dry-run --json --silent --ignore-scripts', { cwd: root });
  console.log(
    `The installed package has ${figure(Object.values(JSON.parse(pack))[0].unpackedSize / 1000)} kB of files`,
  );
}

const SECTIONS = { start, first, repeat, editor, digest, record, growth, size };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) throw new Error(`no section '${unknown}': choose from ${Object.keys(SECTIONS).join(', ')}`);
const { version } = createRequire(import.meta.url)(join(folderOf('commander'), 'package.json'));
console.log(
  `Node ${process.version}, commander ${version}, ${process.platform}, ${cpus().length} x ${cpus()[0].model}`,
);
for (const name of asked) SECTIONS[name]();
