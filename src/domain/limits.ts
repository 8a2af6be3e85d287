/** The largest values that the book takes, from any source. Lengths are in characters. */
export const LIMITS = {
  phrase: 2000,
  name: 100,
  email: 254,
  notes: 500,
  reason: 300,
  partySize: 500,
  parties: 100_000,
  stayMinutes: 12 * 60,
  tables: 200,
  tableName: 24,
} as const;
