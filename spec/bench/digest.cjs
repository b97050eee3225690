// What the digest of a large input adds to a saved run, beside sha256sum. Prints JSON. Its argument is the size in MB.
const { strictEqual } = require('node:assert');
const { execFileSync } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const { closeSync, fsyncSync, mkdtempSync, openSync, rmSync, writeFileSync, writeSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { ArgumentParser } = require('effective-argparse');

const megabytes = Number(process.argv[2] ?? 1000);
const ROUNDS = 3;
const folder = mkdtempSync(join(tmpdir(), 'digest-'));
const [small, large] = ['small', 'large'].map((name) => join(folder, name));
const parser = new ArgumentParser({ prog: 'load' }).argument('data', { role: 'input' });

function ours(path) {
  parser.parseArgs([path]);
  return Object.values(parser.effectiveRun()['(files)'].inputs)[0].split(' ')[1];
}

function timed(work) {
  const start = performance.now();
  return { digest: work(), seconds: (performance.now() - start) / 1000 };
}

try {
  const [fd, block] = [openSync(large, 'w'), randomBytes(1e6)];
  for (let count = 0; count < megabytes; count++) writeSync(fd, block);
  fsyncSync(fd);
  closeSync(fd);
  writeFileSync(small, block);
  ours(small);
  const peakBefore = process.resourceUsage().maxRSS;

  const rounds = Array.from({ length: ROUNDS }, () => [
    timed(() => ours(large)),
    timed(() => execFileSync('sha256sum', [large], { encoding: 'utf8' }).split(' ')[0]),
  ]);
  for (const [one, other] of rounds) strictEqual(one.digest, other.digest);
  const [seconds, sha256sumSeconds] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side].seconds)));
  const addedMemoryMegabytes = (process.resourceUsage().maxRSS - peakBefore) / 1000;
  const ratio = seconds / sha256sumSeconds;
  console.log(JSON.stringify({ megabytes, seconds, sha256sumSeconds, ratio, addedMemoryMegabytes }));
} finally {
  rmSync(folder, { recursive: true });
}
