import { z } from 'zod';
import { newAdjustmentSchema, placesSchema, type NewAdjustment } from '../adjustment.js';

const step = <K extends string, S extends z.ZodRawShape>(name: K, shape: S) =>
  z.object({ kind: z.literal(name), ...shape });

const id = z.string();
const rangeTimes = {
  start: z.number(),
  end: z.number(),
  every: z.number(),
  weekdays: z.array(z.number()),
  dates: z.array(z.string()),
};
/** By name as typed, or by id from a button, which must outlast a renaming. */
const tables = z.union([z.object({ names: z.array(z.string()) }), z.object({ id })]);
const fields = z
  .object({
    name: z.string(),
    seats: z.number(),
    minParty: z.number(),
    area: z.string().nullable(),
    group: z.string().nullable(),
    walkInOnly: z.boolean(),
  })
  .partial();
const times = z.object({ day: z.string(), start: z.number(), end: z.number() }).partial();

const stepSchema = z.discriminatedUnion('kind', [
  step('add-adjustment', { adjustment: newAdjustmentSchema }),
  step('remove-adjustment', { id }),
  // One range for each party size.
  step('add-ranges', { ...rangeTimes, places: z.array(placesSchema) }),
  step('edit-range', { id, changes: placesSchema.extend(rangeTimes).partial() }),
  step('remove-range', { id }),
  step('add-tables', { names: z.array(z.string()), fields }),
  step('edit-tables', { tables, fields }),
  step('remove-tables', { tables }),
  step('block-tables', { tables, times }),
  // Lifts the tables' present and coming blocks and closures, or only the block named.
  step('unblock-tables', { tables, blockId: id.optional() }),
  // Takes back a change in the history. With steps after it, they take that change's place.
  step('undo', { changeId: z.guid() }),
]);

/** A change of inventory with nothing left to interpret, so a button can carry it. All steps happen, or none. */
export const inventoryChangeSchema = z.array(stepSchema);

export type InventoryStep = z.infer<typeof stepSchema>;
export type StepOf<K extends InventoryStep['kind']> = Extract<InventoryStep, { kind: K }>;
export type TablesRef = z.infer<typeof tables>;

/** The step that adds an adjustment. Unless told otherwise it is for everything, all day. */
export function adjusting(
  adjustment: Pick<NewAdjustment, 'days' | 'effect'> & Partial<NewAdjustment>,
): InventoryStep {
  const {
    days,
    effect,
    hours = { kind: 'all' },
    scope = { kind: 'everything' },
    reason = null,
  } = adjustment;
  return { kind: 'add-adjustment', adjustment: { days, hours, scope, effect, reason } };
}
