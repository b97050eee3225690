// One program, used from code, through its questions and by the official MCP client, shows one line.
import { Client } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { ROOT, testWith } from '../support/helpers';
import { run } from '../support/outcomes';

const SHOP = join(ROOT, 'docs/examples/shop.mjs');
const LINE = 'shop order --count 2 tea';

test('from code', () => {
  const outcome = run([process.execPath, SHOP, 'repeat', '{"item": "tea", "count": 2}']);
  expect(outcome).toEqual({ status: 0, stdout: `${LINE}\n`, stderr: '' });
});

testWith('script')('by its questions, on a terminal', async () => {
  const command = [process.execPath, SHOP, 'order', 'tea'].map((word) => `'${word}'`).join(' ');
  const child = spawn('script', ['-qec', command, '/dev/null'], { env: { ...process.env, NO_COLOR: '1' } });
  let screen = '';
  child.stdout.on('data', (chunk) => {
    const wasAsked = screen.includes('how many cups');
    screen += chunk;
    if (!wasAsked && screen.includes('how many cups')) child.stdin.write('2\r');
  });
  expect(await new Promise((resolve) => child.on('close', resolve))).toBe(0);
  expect(
    screen
      .split(/\r*\n/)
      .slice(-3)
      .map((row) => row.trim()),
  ).toEqual([LINE, 'ordered 2 tea', '']);
});

test('by an agent', async () => {
  const client = new Client({ name: 'test', version: '1.0.0' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [SHOP, 'mcp'] }));
  try {
    const { tools } = await client.listTools();
    expect(tools).toMatchObject([{ name: 'order', description: 'Order a drink.' }]);
    expect(tools[0].inputSchema).toMatchObject({ required: ['item', 'count'], additionalProperties: false });
    const order = async (input) => {
      const { content, isError } = await client.callTool({ name: 'order', arguments: input });
      return [Boolean(isError), (content as any)[0].text];
    };
    expect(await order({ item: 'tea', count: 2 })).toEqual([false, `$ ${LINE}\nordered 2 tea\n`]);
    expect(await order({ item: 'tea', count: 1, note: '--help; $(id)' })).toEqual([
      false,
      "$ shop order --count 1 --note '--help; $(id)' tea\nordered 1 tea: --help; $(id)\n",
    ]);
    // The schema catches the first, and the parser the second.
    expect(await order({ item: 'beer', count: 1 })).toEqual([true, expect.stringContaining('item')]);
    expect(await order({ item: 'tea', count: 1, note: 'a\0' })).toEqual([
      true,
      expect.stringContaining("(key 'note')"),
    ]);
  } finally {
    await client.close();
  }
});
