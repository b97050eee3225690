// One program, used in three ways. Each shows the same line.
//
//   node shop.mjs order tea --count 2    as usual; leave a value out, and it asks
//   node shop.mjs repeat '{"item": "tea", "count": 2}'    from code
//   node shop.mjs mcp                    for an agent, over standard input and output
import { ArgumentParser } from 'effective-argparse';

const parser = new ArgumentParser({ prog: 'shop', style: 'node' })
  .command('order', { help: 'Order a drink.' }, (order) =>
    order
      .argument('item', { choices: ['tea', 'coffee'], help: 'what to order' })
      .argument('--count', { type: 'int', required: true, help: 'how many cups' })
      .argument('--note', { help: 'a message for the kitchen' })
      .handler(({ item, count, note }) => console.log(`ordered ${count} ${item}${note ? `: ${note}` : ''}`)),
  )
  .command('repeat', { help: 'Print the line for an order that was kept as JSON.' }, (repeat) =>
    repeat.argument('order', { type: 'json' }).handler(({ order }) => {
      const words = parser.argvFor(order, { command: ['order'] });
      console.log(parser.effectiveInvocation(parser.parseArgs(words)));
    }),
  )
  .command('mcp', { help: 'Offer the order command to an agent.' }, (mcp) => mcp.handler(serve));

async function serve() {
  const { fromJsonSchema, McpServer } = await import('@modelcontextprotocol/server');
  const { serveStdio } = await import('@modelcontextprotocol/server/stdio');
  const { tools } = await import('effective-argparse/tools');

  serveStdio(() => {
    const server = new McpServer({ name: 'shop', version: '1.0.0' });
    for (const { name, description, inputSchema, call } of tools(parser, ['order'])) {
      server.registerTool(name, { description, inputSchema: fromJsonSchema(inputSchema) }, async (input, context) => {
        const { line, status, stdout, stderr } = await call(input, { signal: context.mcpReq.signal });
        return { content: [{ type: 'text', text: `$ ${line}\n${stdout}${stderr}` }], isError: status !== 0 };
      });
    }
    return server;
  });
}

await parser.run(undefined, { ask: true });
