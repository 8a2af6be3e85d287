import { outcomeOf, type Ledger } from '../load/ledger.js';
import type { Rig } from '../rig/open-rig.js';
import { checkAll } from './check-all.js';

const COPY = `
  INSERT INTO bookings
  SELECT (jsonb_populate_record(b, jsonb_build_object(
    'id', gen_random_uuid(), 'code', $2 || '-0000' || n, 'name', $3::text, 'guest_token', null))).*
  FROM bookings b, generate_series(1, $4::int) n WHERE name = $1`;

const CLOSE = `
  INSERT INTO adjustments (id, restaurant_id, position, days, hours, scope, effect, created_by, created_at)
  SELECT gen_random_uuid(), id, 0, '{"kind": "dates", "dates": ["2000-01-01"]}',
    '{"kind": "between", "start": 0, "end": 15}', '{"kind": "everything"}', '{"kind": "close"}', 'system', now()
  FROM restaurants`;

/** Spoils the book and the record of answers, and names the checks that did not notice. */
export async function findBlindChecks(rig: Rig, ledger: Ledger): Promise<string[]> {
  const before = await checkAll(rig, ledger);
  const sql = (text: string, ...values: unknown[]) => rig.postgres.query(text, values);
  const bySlack = ledger.settled.filter(({ told }) => told);
  const seated = ledger.settled.find(({ restaurant }) => restaurant.tables.length > 0)!;
  const [lost, resized, recoded] = bySlack.filter((party) => party !== seated);
  const refused = ledger.parties.find(({ steps }) => outcomeOf(steps[0]) === 'refused')!;

  await sql('ALTER TABLE bookings DISABLE TRIGGER hold_tables');
  await sql('DELETE FROM bookings WHERE name = $1', lost.name);
  await sql('UPDATE bookings SET size = size + 1 WHERE name = $1', resized.name);
  await sql(`UPDATE bookings SET code = 'ZZZZ-00000' WHERE name = $1`, recoded.name);
  await sql(COPY, seated.name, 'XXXX', refused.name, 1);
  await sql(COPY, seated.name, 'YYYY', seated.name, 3);
  await sql(CLOSE);
  Object.assign(seated.steps[0], { repeated: true, answers: () => ['code 1500'] });

  const { found } = await checkAll(rig, ledger);
  return Object.keys(found).filter((check) => found[check].length <= before.found[check].length);
}
