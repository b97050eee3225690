// The command that the benchmark's tool loads on demand.
module.exports = (command) =>
  command
    .argument('target', { help: 'what to work on' })
    .argument('-j', '--jobs', { type: 'int', default: 1, help: 'how many at once' })
    .argument('-o', '--output', { help: 'where to write' })
    .argument('--force', { action: 'store_true', help: 'overwrite' })
    .handler(({ target, jobs }) => `${target} ${jobs}`);
