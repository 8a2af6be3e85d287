import type { State } from '../load/ledger.js';
import type { Rig } from '../rig/open-rig.js';

export interface Row {
  name: string;
  code: string;
  restaurant: string;
  state: State;
  tables: string[];
}

export function readBook({ postgres }: Rig): Promise<Row[]> {
  return postgres.query(`
    SELECT b.name, b.code, r.name AS restaurant,
      json_build_object('size', size, 'cancelled', status = 'cancelled',
        'day', to_char(starts_at AT TIME ZONE 'UTC', 'YYYY-MM-DD'),
        'time', to_char(starts_at AT TIME ZONE 'UTC', 'HH24:MI')) AS state,
      ARRAY(SELECT name FROM dining_tables WHERE id = ANY(table_ids)) AS tables
    FROM bookings b JOIN restaurants r ON r.id = restaurant_id ORDER BY b.created_at`);
}
