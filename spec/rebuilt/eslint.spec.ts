// The main options of ESLint: files anywhere on the line, comma lists, and switches with a negative.
import { ArgumentParser, BooleanOptionalAction } from '../../src';
import { testLines, testMistakes } from './usual-lines';

const eslint = () =>
  new ArgumentParser({ prog: 'eslint', style: 'node', exitOnError: false })
    .argument('patterns', { nargs: '*' })
    .argument('-c', '--config')
    .argument('--config-lookup', { action: BooleanOptionalAction, default: true })
    .argument('--ext', { action: 'append', delimiter: ',', default: ['.js'] })
    .argument('--global', { action: 'append', delimiter: ',' })
    .argument('--rule', { action: 'append' })
    .argument('--ignore-pattern', { action: 'append' })
    .argument('--fix', { action: 'store_true' })
    .argument('--fix-dry-run', { action: 'store_true', conflicts: ['fix'] })
    .argument('--fix-type', {
      action: 'append',
      delimiter: ',',
      choices: ['directive', 'problem', 'suggestion', 'layout'],
    })
    .argument('--stdin', { action: 'store_true' })
    .argument('--stdin-filename', { requires: ['stdin'] })
    .argument('--quiet', { action: 'store_true' })
    .argument('--max-warnings', { type: 'int', default: -1 })
    .argument('-f', '--format', { default: 'stylish' })
    .argument('-o', '--output-file')
    .argument('--color', { action: BooleanOptionalAction })
    .argument('--cache', { action: 'store_true' });

const USUAL = {
  ...{ patterns: [], configLookup: true, ext: ['.js'], global: [], rule: [], ignorePattern: [], fixType: [] },
  ...{ fix: false, fixDryRun: false, stdin: false, quiet: false, cache: false, maxWarnings: -1, format: 'stylish' },
};

testLines(eslint, USUAL, [
  ['', {}],
  ['.', { patterns: ['.'] }],
  ['src --fix test', { patterns: ['src', 'test'], fix: true }],
  ['--ext .ts,.tsx src', { patterns: ['src'], ext: ['.ts', '.tsx'] }],
  ['--ext .js --ext .jsx', { ext: ['.js', '.jsx'] }],
  ["'src/**/*.{js,ts}' --max-warnings=0 --cache", { patterns: ['src/**/*.{js,ts}'], maxWarnings: 0, cache: true }],
  ['--max-warnings -1 --quiet', { quiet: true }],
  ['--cache=false --fix=true', { fix: true }],
  ['--fix=false --fix-dry-run', { fixDryRun: true }],
  ['--fix --fix-type problem,layout', { fix: true, fixType: ['problem', 'layout'] }],
  ["--rule 'quotes: [error, double]' --rule 'semi: off'", { rule: ['quotes: [error, double]', 'semi: off'] }],
  ['--global require,exports:true a.js', { patterns: ['a.js'], global: ['require', 'exports:true'] }],
  ['--no-config-lookup -c ci.config.js', { configLookup: false, config: 'ci.config.js' }],
  ['-f json -o report.json --no-color .', { patterns: ['.'], format: 'json', outputFile: 'report.json', color: false }],
  ['--stdin --stdin-filename=a.ts', { stdin: true, stdinFilename: 'a.ts' }],
  ["--ignore-pattern '!dist/' -- -odd.js", { patterns: ['-odd.js'], ignorePattern: ['!dist/'] }],
]);

testMistakes(eslint, [
  ['--max-warning 0', "maybe you meant '--max-warnings'?"],
  ['--fix-type problem,style', "invalid choice: 'style'"],
  ['--fix --fix-dry-run', '--fix-dry-run'],
]);
