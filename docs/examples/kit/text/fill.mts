import { ArgumentError } from 'effective-argparse';
import type { TextCommand } from './index.mjs';

export const fill = (parser: TextCommand) =>
  parser
    .argument('template', { help: 'text with {name} for each number' })
    .argument('--set', { action: 'map', type: 'float', default: {}, metavar: 'NAME=NUMBER' })
    .handler((args) =>
      args.template.replace(/\{(\w+)\}/g, (_, name: string) => {
        if (!Object.hasOwn(args.set, name)) throw new ArgumentError(`no --set for {${name}}`);
        return args.set[name].toLocaleString(args.locale);
      }),
    );
