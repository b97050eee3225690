import fc from 'fast-check';
import { sameValue } from '../../src/values/deep';
import { fingerprintOf } from '../../src/values/fingerprint';
import { runs } from '../support/helpers';

const values = fc.anything({ withBigInt: true, withMap: true, withSet: true, withTypedArray: true, maxDepth: 2 });

test('a copy has the same fingerprint, which is short', () => {
  const property = fc.property(fc.clone(values, 2), ([one, copy]) => {
    expect(fingerprintOf(copy)).toBe(fingerprintOf(one));
    expect(fingerprintOf(one)!.length).toBeLessThanOrEqual(200);
  });
  fc.assert(property, runs(300));
});

test('JSON values have the same one only if they are equal', () => {
  const leaves = fc.constantFrom(0, 1, -1, '1', '', null, true);
  const small = fc.anything({ values: [leaves], key: fc.constantFrom('a', 'b'), maxDepth: 2, maxKeys: 2 });
  const sample = fc.sample(small, { numRuns: 300, seed: 1 });
  const prints = sample.map((value) => fingerprintOf(value));
  for (const [at, one] of sample.entries())
    expect(prints.map((print) => print === prints[at])).toEqual(sample.map((other) => sameValue(one, other)));
});

test('values that look alike differ', () => {
  const alike = [
    0,
    -0,
    '0',
    0n,
    [0],
    new Set([0]),
    new Map([[0, 0]]),
    { 0: 0 },
    new Date(0),
    new Date(0).toJSON(),
    /0/,
    /0/g,
    Buffer.of(0),
    Buffer.of(1),
    NaN,
    null,
  ];
  expect(new Set(alike.map((value) => fingerprintOf(value))).size).toBe(alike.length);
});

test('the order of keys and the zone of a time do not count', () => {
  class Moment {
    constructor(readonly iso) {}
    toJSON() {
      return this.iso;
    }
  }
  expect(fingerprintOf({ a: 1, b: new Moment('2024-01-01T09:00:00+09:00') })).toBe(
    fingerprintOf({ b: new Moment('2024-01-01T00:00:00Z'), a: 1 }),
  );
});

test('cycles, shared parts and deep nesting come to an end', () => {
  const cycle: any = {};
  cycle.self = cycle;
  let [deep, shared]: any[] = [[], []];
  for (let depth = 0; depth < 20_000; depth++) deep = [deep];
  for (let depth = 0; depth < 100; depth++) shared = [shared, shared];
  expect(fingerprintOf(cycle)).toBe('{"self": [circular]}');
  expect(fingerprintOf([deep, shared])).toMatch(/sha256/);
});
