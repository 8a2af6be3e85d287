import { afterAll, expect, test } from 'vitest';
import { createTestDatabase, query } from '../support/database.js';
import { readPrismaSchema } from './read-prisma-schema.js';

const database = await createTestDatabase();
afterAll(() => database.drop());
const declared = readPrismaSchema();

const OURS = `t.relnamespace = 'public'::regnamespace AND t.relkind = 'r'
  AND t.relname <> '_prisma_migrations'`;
const ACTIONS = { a: 'NoAction', r: 'Restrict', c: 'Cascade', n: 'SetNull', d: 'SetDefault' };

const names = (table, numbers) => `(
  SELECT string_agg(attname, ', ' ORDER BY position)
  FROM unnest(${numbers}) WITH ORDINALITY AS k (number, position)
  JOIN pg_attribute ON attrelid = ${table} AND attnum = number)`;

async function found(sql, say) {
  return (await query(database.url, sql)).map(say).toSorted();
}

test('columns have the same types, nullability and defaults', async () => {
  const columns = await found(
    `SELECT t.relname, attname, format_type(atttypid, atttypmod) AS type, attnotnull,
       coalesce(pg_get_expr(adbin, adrelid), 'none') AS fallback
     FROM pg_class t JOIN pg_attribute ON attrelid = t.oid AND attnum > 0 AND NOT attisdropped
     LEFT JOIN pg_attrdef ON adrelid = t.oid AND adnum = attnum WHERE ${OURS}`,
    ({ relname, attname, type, attnotnull, fallback }) =>
      `${relname}.${attname} ${type} ${attnotnull ? 'not null' : 'null'} default ` +
      fallback.replace(/^nextval.*/, 'autoincrement()').replace(/^'(.*)'::.*/, '$1'),
  );
  expect(columns).toContain('bookings.code text not null default none');
  expect(columns).toEqual(declared.columns.toSorted());
});

test('keys and indexes are the same, but for the kinds that Prisma cannot declare', async () => {
  const keys = await found(
    `SELECT t.relname, indisprimary, indisunique, ${names('t.oid', 'indkey::int2[]')} AS columns
     FROM pg_index JOIN pg_class t ON t.oid = indrelid JOIN pg_class i ON i.oid = indexrelid
     JOIN pg_am ON pg_am.oid = i.relam
     WHERE ${OURS} AND amname = 'btree' AND indpred IS NULL AND indexprs IS NULL`,
    ({ relname, indisprimary, indisunique, columns }) =>
      `${relname} ${indisprimary ? 'id' : indisunique ? 'unique' : 'index'} (${columns})`,
  );
  expect(keys).toEqual(declared.keys.toSorted());
});

test('foreign keys have the same targets and actions', async () => {
  const references = await found(
    `SELECT t.relname, confrelid::regclass AS target, confdeltype, confupdtype,
       ${names('conrelid', 'conkey')} AS own, ${names('confrelid', 'confkey')} AS other
     FROM pg_constraint JOIN pg_class t ON t.oid = conrelid WHERE ${OURS} AND contype = 'f'`,
    ({ relname, own, target, other, confdeltype, confupdtype }) =>
      `${relname} (${own}) -> ${target} (${other}) ${ACTIONS[confdeltype]} ${ACTIONS[confupdtype]}`,
  );
  expect(references).toEqual(declared.references.toSorted());
});

test('enums have the same values', async () => {
  const enums = await found(
    `SELECT typname, string_agg(enumlabel, ', ' ORDER BY enumsortorder) AS labels
     FROM pg_enum JOIN pg_type ON pg_type.oid = enumtypid GROUP BY typname`,
    ({ typname, labels }) => `${typname}: ${labels}`,
  );
  expect(enums).toEqual(declared.enums.toSorted());
});
