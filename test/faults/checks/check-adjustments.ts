import { seatingName } from '../load/adjust.js';
import { statesOf, type Ledger } from '../load/ledger.js';
import type { Rig } from '../rig/open-rig.js';

/** Each of the run's adjustments is for one seating of one date. */
export const ADJUSTED = `
  SELECT r.name AS restaurant, coalesce(days #>> '{dates,0}', days ->> 'first') AS day,
    (hours ->> 'start')::int AS minute, effect ->> 'kind' AS kind
  FROM adjustments JOIN restaurants r ON r.id = restaurant_id`;

/** Holds the stored adjustments against what managers were told. */
export async function checkAdjustments({ postgres }: Rig, ledger: Ledger) {
  const stored = (await postgres.query(ADJUSTED)).map(({ restaurant, day, minute }) =>
    seatingName(restaurant, day, new Date(minute * 60_000).toISOString().slice(11, 16)),
  );
  const steps = new Map(ledger.adjusted.map((one) => [one.name, one.steps]));
  const adjustmentsNotAsTold = [...new Set([...steps.keys(), ...stored])].filter((name) => {
    const count = stored.filter((other) => other === name).length;
    const states = statesOf({ steps: steps.get(name) ?? [] });
    return !states.some((state) => count === (state && !state.cancelled ? 1 : 0));
  });
  return { found: { adjustmentsNotAsTold }, adjustments: stored.length };
}
