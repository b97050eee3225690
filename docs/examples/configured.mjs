#!/usr/bin/env node
// Takes its settings from the command line, TRAIN_* variables and a JSON file, such as configured.json beside it. It
// prints where each came from, and the line that repeats the run without the file and the variables.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser({ prog: 'train', envPrefix: 'TRAIN' })
  .argument('--config', { action: 'config', help: 'read settings from a JSON file' })
  .argument('--data', { type: 'path', required: true, help: 'the training set' })
  .argument('--epochs', { type: 'int', default: 10, help: 'how many passes to make' })
  .argument('--rate', { type: 'float', default: 0.01, help: 'the learning rate' })
  .argument('--seed', { type: 'int', default: 1, help: 'where the random numbers start' })
  .argument('--api-key', { secret: true, help: 'the key for uploading results' })
  .argument('--print-command', { action: 'invocation' });
parser.parseArgs();

console.log(parser.formatSources());
console.log(parser.effectiveInvocation());
