// `tryRun` gives a handler's result, or the text and status of a usage error, and never ends the process.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { kit } from './kit.mjs';

test('words come out in capitals', async () => {
  assert.deepEqual(await kit.tryRun(['text', 'case', 'a', 'b']), { ok: true, result: 'A B' });
});

test('a missing file is a usage error', async () => {
  const outcome = await kit.tryRun(['size', 'missing.txt']);
  assert(!outcome.ok);
  assert.equal(outcome.status, 2);
  assert.match(outcome.stderr, /cannot read .*missing\.txt/);
});
