// The main options of concurrently: quoted commands, lists of names, variables, and the words after `--`.
import { ArgumentParser } from '../../src';
import { testLines, testMistakes } from './usual-lines';

const concurrently = () =>
  new ArgumentParser({ prog: 'concurrently', style: 'node', envPrefix: 'CONCURRENTLY', exitOnError: false })
    .argument('commands', { nargs: '+' })
    .argument('passed', { nargs: '--' })
    .argument('-n', '--names', { delimiter: ',' })
    .argument('-c', '--prefix-colors', { delimiter: ',', default: ['reset'] })
    .argument('--hide', { delimiter: ',' })
    .argument('-p', '--prefix')
    .argument('-k', '--kill-others', { action: 'store_true' })
    .argument('--kill-others-on-fail', { action: 'store_true' })
    .argument('-r', '--raw', { action: 'store_true' })
    .argument('-s', '--success', { default: 'all' })
    .argument('-m', '--max-processes', { type: 'int' })
    .argument('--restart-tries', { type: 'int', default: 0 })
    .argument('-P', '--passthrough-arguments', { action: 'store_true' });

const USUAL = {
  ...{ commands: ['a', 'b'], passed: [], names: [], prefixColors: ['reset'], hide: [], success: 'all' },
  ...{ killOthers: false, killOthersOnFail: false, raw: false, restartTries: 0, passthroughArguments: false },
};

testLines(concurrently, USUAL, [
  ["'npm run api' 'npm:watch-*'", { commands: ['npm run api', 'npm:watch-*'] }],
  ['-n api,web -c blue,green.bold a b', { names: ['api', 'web'], prefixColors: ['blue', 'green.bold'] }],
  ['a -kr b', { killOthers: true, raw: true }],
  ['-k -s first a b', { killOthers: true, success: 'first' }],
  ['--kill-others-on-fail -m 1 a b', { killOthersOnFail: true, maxProcesses: 1 }],
  ["-p '[{name}]' --hide 0,web a b", { prefix: '[{name}]', hide: ['0', 'web'] }],
  ['--restart-tries -1 a b', { restartTries: -1 }],
  ['-P a b -- --port 80 -- -k', { passthroughArguments: true, passed: ['--port', '80', '--', '-k'] }],
  ['a b', { raw: true, names: ['x', 'y'] }, { CONCURRENTLY_RAW: 'true', CONCURRENTLY_NAMES: 'x,y' }],
  ['--kill-others=false a b', {}, { CONCURRENTLY_KILL_OTHERS: 'true' }],
]);

testMistakes(concurrently, [
  ['-- a', 'required: commands'],
  ['--kill-other a', "maybe you meant '--kill-others'?"],
  ['-m many a', "invalid int value: 'many'"],
]);
