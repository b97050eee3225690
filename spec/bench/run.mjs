// The benchmark. Each figure is a median over new processes, with the contenders taking turns.
// Name sections to run only those: `npm run bench -- start repeat growth size`.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { CONTENDERS } from './contenders.cjs';
import { SIZES } from './growth.cjs';

const OURS = 'effective-argparse';
const NAMES = Object.keys(CONTENDERS);
const here = dirname(fileURLToPath(import.meta.url));
const root = resolve(here, '../..');

/** A project in which this package is found as the others are, and not as the project itself. */
function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  cpSync(here, folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  for (const name of NAMES.filter((one) => !one.startsWith('node:'))) {
    symlinkSync(
      name === OURS ? root : join(root, 'node_modules', name),
      join(folder, 'node_modules', name),
      'junction',
    );
  }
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

function target(what, value, limit) {
  console.log(`${value <= limit ? 'met   ' : 'MISSED'} ${what}: ${figure(value)} (at most ${figure(limit)})`);
}

function race(title, rounds, script, rival, limit) {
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
  target(`ours over ${rival}`, medians[0] / medians[NAMES.indexOf(rival)], limit);
}

function start() {
  race('Load, define and parse by require, in ms', 41, 'start.cjs', 'commander', 1 / 3);
  race('Load, define and parse by import, in ms', 41, 'start.mjs', 'commander', 1 / 3);
}

function repeat() {
  race('Repeated parse, in µs', 5, 'repeat.cjs', 'node:util', 1 / 2);
  const [parse, invocation] = sample(5, [
    ['repeat.cjs', OURS],
    ['repeat.cjs', OURS, 'invocation'],
  ]).map(median);
  target(`effectiveInvocation(), ${figure(invocation)} µs, over a parse`, invocation / parse, 5);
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
  for (const key of ['first', 'warm', 'bytes'])
    target(`worst growth, ${key}`, Math.max(...Object.values(rows).map((row) => row[`${key} grows`])), 15);
}

function size() {
  const folder = join(root, 'node_modules/commander');
  const files = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)));
  const rival = files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0);
  const [{ unpackedSize }] = Object.values(JSON.parse(execSync('npm pack --dry-run --json --silent', { cwd: root })));
  console.log(`\nThe files of commander take ${figure(rival / 1000)} kB`);
  target('ours, in kB', unpackedSize / 1000, 221);
}

const SECTIONS = { start, repeat, growth, size };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS);
const unknown = asked.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown !== undefined) throw new Error(`no section '${unknown}': choose from ${Object.keys(SECTIONS).join(', ')}`);
console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} x ${cpus()[0].model}`);
for (const name of asked) SECTIONS[name]();
