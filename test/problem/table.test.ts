import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Table } from '#problem/table';

const SCHEMA = { whole: Int32Array, real: Float64Array };
const small = fc.integer({ min: -130, max: 130 });
const whole = fc.oneof(small, fc.constantFrom(2 ** 15, 2 ** 24 + 1), fc.integer());
const real = fc.oneof(whole, fc.constantFrom(0.5, 0.1, Infinity, -Infinity, NaN, 2 ** 53 - 1));

test('a table, and a copy fed in parts, hold every value exactly', () => {
  fc.assert(
    fc.property(
      fc.array(fc.record({ whole, real, sent: fc.boolean() }), { size: 'medium' }),
      (rows) => {
        const [table, copy] = [new Table(SCHEMA), new Table(SCHEMA)];
        for (const row of rows) {
          table.append(row);
          if (row.sent) copy.extend(table.slice(copy.length));
        }
        copy.extend(table.slice(copy.length));
        for (const name of Object.keys(SCHEMA))
          for (const each of [table, copy])
            expect([...each.slice(0)[name]]).toEqual(rows.map((row) => row[name]));
      },
    ),
  );
});

test('a column is no wider than its values need', () => {
  const table = new Table(SCHEMA);
  const rowBytes = (whole, real) => (table.append({ whole, real }), table.bytes / table.length);
  expect([rowBytes(1, -1), rowBytes(128, 0), rowBytes(0, Infinity), rowBytes(1e6, 0.1)]).toEqual([
    2, 3, 6, 12,
  ]);
});
