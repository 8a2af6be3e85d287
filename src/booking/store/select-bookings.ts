import { Prisma, type Tx } from '../../db/client.js';
import { PREPARED } from '../../db/prepared.js';
import type { Booking } from '../../domain/booking.js';

const instant = (column: string) => `round(date_part('epoch', ${column}) * 1000)::bigint`;

const FIELDS: Record<keyof Booking, string> = {
  id: 'id',
  code: 'code',
  guestId: 'guest_id',
  name: 'name',
  phone: 'phone',
  email: 'email',
  size: 'size',
  day: 'day',
  minute: 'minute',
  startsAt: instant('starts_at'),
  endsAt: instant('ends_at'),
  customStay: 'custom_stay',
  status: 'status',
  source: 'source',
  notes: 'notes',
  occasion: 'occasion',
  areaWish: 'area_wish',
  tableIds: 'table_ids',
  pinned: 'pinned',
  cancelledBy: 'cancelled_by',
  cancelReason: 'cancel_reason',
  seatedAt: instant('seated_at'),
  lapsesAt: instant('lapses_at'),
  guestToken: 'guest_token',
  importKey: 'import_key',
  version: 'version',
  createdBy: 'created_by',
  createdAt: instant('created_at'),
};
const COLUMNS = Prisma.raw(
  Object.entries(FIELDS)
    .map(([field, value]) => `${value} AS "${field}"`)
    .join(', '),
);

/**
 * `loadBookings` for what is read under the lock at every booking. The rows come as one JSON text,
 * which spares Prisma converting each field of each. The text of `where` must be constant.
 * Without the inner ORDER BY, a plan made while the book is empty reads all of it by a name index.
 */
export async function selectBookings(db: Tx, restaurantId: string, where: Prisma.Sql) {
  const [found] = await db.$queryRaw<{ json: string | null }[]>`${PREPARED}
    SELECT json_agg(booking ORDER BY day, minute, "createdAt", code)::text AS json
    FROM (SELECT ${COLUMNS} FROM bookings WHERE restaurant_id = ${restaurantId}::uuid AND ${where}
          ORDER BY day, minute) booking`;
  // oxlint-disable-next-line no-unsafe-type-assertion -- The table's constraints vouch for FIELDS.
  return JSON.parse(found?.json ?? '[]') as Booking[];
}
