import fc from 'fast-check';

// The same cases on every run. Set SEED to try others, and RUNS to try more.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221) });

process.env.COLUMNS = '80';
delete process.env.FORCE_COLOR;
delete process.env.NO_COLOR;
