import { ROOT } from '../support/helpers';
import { programWith, run } from '../support/outcomes';

// In real processes, since arktype is an ES module only.
function outputOf(body: string): any {
  const head = `const lib = await import('effective-argparse');
    const parser = new lib.ArgumentParser({ prog: 'p' });`;
  const { stdout, ...rest } = run([process.execPath, '--input-type=module', '-e', head + body], {}, { cwd: ROOT });
  expect(rest).toEqual({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

describe.each([
  ['zod', `const { z } = await import('zod');`, `z.coerce.number().max(99, 'is too high')`],
  [
    'valibot',
    `const v = await import('valibot');`,
    `v.pipe(v.string(), v.transform(Number), v.maxValue(99, 'is too high'))`,
  ],
  [
    'arktype',
    `const { type } = await import('arktype');`,
    `type('string.integer.parse').narrow((n, context) => n <= 99 || context.reject({ message: 'is too high' }))`,
  ],
])('a schema of %s', (_, load, schema) => {
  let seen: any;
  beforeAll(() => {
    seen = outputOf(`${load}
      const schema = ${schema};
      parser
        .argument('--port', { type: schema, default: '80' })
        .argument('--more', { type: schema, nargs: '+', choices: [1, 2] })
        .argument('--pin', { type: schema, secret: true });
      const errorOf = (...argv) => parser.tryParse(argv).stderr.split('\\n').at(-2);
      console.log(JSON.stringify({
        values: parser.parseArgs(['--more', '1', '2']),
        line: parser.effectiveInvocation(),
        errors: [errorOf('--port', '100'), errorOf('--more', '3'), errorOf('--pin', '100')],
      }));`);
  });

  test('converts words and string defaults', () => expect(seen.values).toEqual({ port: 80, more: [1, 2] }));

  test('is unparsed', () => expect(seen.line).toBe('p --port 80 --more 1 2'));

  test('gives its message as the usage error, unless the value is secret', () => {
    expect(seen.errors).toEqual([
      'p: error: argument --port: is too high',
      "p: error: argument --more: invalid choice: '3' (choose from '1', '2')",
      "p: error: argument --pin: invalid value: '***'",
    ]);
  });
});

test.each([
  [
    'zod',
    `const { z } = await import('zod');`,
    `z.string().transform((word) => JSON.parse(word)).pipe(z.object({ servers: z.array(z.object({ port: z.number() })) }))`,
  ],
  [
    'valibot',
    `const v = await import('valibot');`,
    `v.pipe(v.string(), v.parseJson(), v.object({ servers: v.array(v.object({ port: v.number() })) }))`,
  ],
  [
    'arktype',
    `const { type } = await import('arktype');`,
    `type('string.json.parse').to({ servers: type({ port: 'number' }).array() })`,
  ],
])('a field that a schema of %s refuses is named, once', (_, load, schema) => {
  const { stderr } = outputOf(`${load} parser.argument('x', { type: ${schema} });
    console.log(JSON.stringify(parser.tryParse(['{"servers": [{"port": "a"}]}'])));`);
  expect(stderr).toContain('error: argument x: servers[0].port');
  expect(stderr.match(/port/g)).toHaveLength(1);
});

test('several issues make one message', () => {
  const { stderr } = outputOf(`const { z } = await import('zod');
    parser.argument('x', { type: z.string().min(3, 'too short').regex(/^a/, 'no a') });
    console.log(JSON.stringify(parser.tryParse(['b'])));`);
  expect(stderr).toBe('usage: p [-h] x\np: error: argument x: too short; no a\n');
});

test.each([
  ['zod', `(await import('zod')).z.string().refine(async () => true)`],
  ['valibot', `await import('valibot').then((v) => v.pipeAsync(v.string(), v.checkAsync(async () => true)))`],
  ['a library whose promise fails', `{ '~standard': { version: 1, validate: () => Promise.reject(new Error()) } }`],
])("an asynchronous schema of %s is the author's mistake, not the user's", (_, schema) => {
  const message = outputOf(`parser.argument('--name', { type: ${schema} });
    try { parser.tryParse(['--name', 'a']); } catch (error) { console.log(JSON.stringify(error.message)); }`);
  expect(message).toBe('argument --name: the schema is asynchronous, but parsing is synchronous');
});

test('a refused value ends a program with its usage and status 2', () => {
  const program = programWith(`const validate = () => ({ issues: [{ message: 'never' }] });
    parser.argument('x', { type: { '~standard': { version: 1, validate } } }).parseArgs();`);
  const stderr = 'usage: p [-h] x\np: error: argument x: never\n';
  expect(run([process.execPath, program, 'a'])).toEqual({ status: 2, stdout: '', stderr });
});

test.each(['zod', 'zod/v3'])("a transform of %s that throws is the user's mistake, and runs once", (library) => {
  const outcome = outputOf(`const { z } = await import('${library}');
    let calls = 0;
    parser.argument('x', { type: z.string().transform((word) => (calls++, new URL(word))) });
    console.log(JSON.stringify([parser.tryParse(['nope']).stderr, calls]));`);
  expect(outcome).toEqual(["usage: p [-h] x\np: error: argument x: invalid value: 'nope'\n", 1]);
});
