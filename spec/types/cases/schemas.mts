import { type } from 'arktype';
import { ArgumentParser } from 'effective-argparse';
import * as v from 'valibot';
import { z } from 'zod';
import { typeOf } from './expect.js';

const p = new ArgumentParser();

typeOf(
  p
    .argument('port', { type: z.coerce.number().int() })
    .argument('level', { type: z.enum(['low', 'high']) })
    .argument('parts', { type: z.string().transform((word) => word.split(',')) })
    .parseArgs(),
).is<{ port: number; level: 'low' | 'high'; parts: string[] }>();

typeOf(
  p
    .argument('port', { type: v.pipe(v.string(), v.transform(Number)) })
    .argument('level', { type: v.picklist(['low', 'high']) })
    .parseArgs(),
).is<{ port: number; level: 'low' | 'high' }>();

// An arktype schema is also a function, which returns its errors.
typeOf(
  p
    .argument('port', { type: type('string.integer.parse') })
    .argument('level', { type: type("'low' | 'high'") })
    .parseArgs(),
).is<{ port: number; level: 'low' | 'high' }>();

const port = z.coerce.number();
typeOf(p.argument('-x', { type: port }).parseArgs().x).is<number | undefined>();
typeOf(p.argument('-x', { type: port, default: '80' }).parseArgs().x).is<number>();
typeOf(p.argument('-x', { type: port, action: 'append', default: [] }).parseArgs().x).is<number[]>();
p.argument('-x', { type: port, format: (value) => (typeOf(value).is<number>(), '') });
// @ts-expect-error an object that is not a schema
p.argument('-x', { type: { parse: Number } });
