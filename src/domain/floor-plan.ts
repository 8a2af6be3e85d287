import { z } from 'zod';
import { textField } from './party-input.js';

export const PLAN_LIMITS = {
  plans: 8,
  name: 40,
  uploadBytes: 10 * 1024 * 1024,
  uploadPixels: 25_000_000,
  linkMinutes: 30,
} as const;

/** A table's width on a plan, in percent of the plan's width. */
export const TABLE_SIZES = { least: 7, usual: 16, most: 24 } as const;
/** Width over height, of a table on a plan and of a plan without a picture. */
export const TABLE_ASPECT = 4 / 3;
export const BLANK_ASPECT = 4 / 3;

/** Where a table's centre is, as shares of the plan's width and height from its top left. */
export interface TableSpot {
  tableId: string;
  x: number;
  y: number;
}

/** The plan of one room. A table is on at most one plan, whatever its area. */
export interface FloorPlan {
  id: string;
  name: string;
  /** Width over height. */
  aspect: number;
  tableSize: number;
  /** Changes with the picture; null for a blank plan. */
  pictureHash: string | null;
  spots: TableSpot[];
}

/** A PNG that is fit to be stored behind a plan. */
export interface PlanPicture {
  png: Uint8Array;
  aspect: number;
}

const sizeMessage = `The tables' size is a whole number from ${TABLE_SIZES.least} to ${TABLE_SIZES.most}.`;

export const planFieldsSchema = z
  .object({
    name: textField("The room's name", PLAN_LIMITS.name).pipe(
      z.string().min(1, 'A room needs a name, such as "Dining room".'),
    ),
    tableSize: z
      .int(sizeMessage)
      .min(TABLE_SIZES.least, sizeMessage)
      .max(TABLE_SIZES.most, sizeMessage),
  })
  .partial();

const offPlan = "A table's place must be on the plan: x and y run from 0 to 1.";
const share = z.number(offPlan).min(0, offPlan).max(1, offPlan);

/** By table id: its new place, or null to take it off its plan. */
export const spotChangesSchema = z.record(
  z.string(),
  z.object({ planId: z.string(), x: share, y: share }).nullable(),
);
