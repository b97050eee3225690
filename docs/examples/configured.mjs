#!/usr/bin/env node
// Takes its settings from the command line, TRAIN_* variables and a JSON file, such as configured.json beside it. It
// prints where each came from, and the line that repeats the run without the file and the variables.
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser({ prog: 'train', envPrefix: 'TRAIN' });
parser.addArgument('--config', { action: 'config', help: 'read settings from a JSON file' });
parser.addArgument('--data', { type: 'path', required: true, help: 'the training set' });
parser.addArgument('--epochs', { type: 'int', default: 10, help: 'how many passes to make' });
parser.addArgument('--rate', { type: 'float', default: 0.01, help: 'the learning rate' });
parser.addArgument('--seed', { type: 'int', default: 1, help: 'where the random numbers start' });
parser.addArgument('--api-key', { secret: true, help: 'the key for uploading results' });
parser.addArgument('--print-command', { action: 'invocation' });
parser.parseArgs();

console.log(parser.formatSources());
console.log(parser.effectiveInvocation());
