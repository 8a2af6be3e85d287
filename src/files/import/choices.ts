import { z } from 'zod';
import { STATUSES } from '../../domain/booking.js';
import { FIELDS } from './fields.js';

/** No sheet can have this name. */
export const ALL_SHEETS = '*';

/** What a manager has said about a file, where it can't be told from the file itself. */
export const choicesSchema = z
  .object({
    encoding: z.string(),
    /** A sheet's name or number, or `ALL_SHEETS`. */
    sheet: z.string(),
    /** By a column's heading, or its number from 1. */
    map: z.record(z.string(), z.enum([...FIELDS, 'ignore'])),
    dateOrder: z.enum(['dmy', 'mdy']),
    /** What a time such as 7:30 means. */
    bareTimes: z.enum(['am', 'pm']),
    /** The year of the first date that is written without one. */
    year: z.string().regex(/^(19|20)\d\d$/),
    /** By the file's word. */
    statuses: z.record(z.string(), z.enum(STATUSES)),
  })
  .partial();
export type ImportChoices = z.infer<typeof choicesSchema>;

/** Something that must be answered before anything is imported. */
export interface Question {
  about: Exclude<keyof ImportChoices, 'statuses'>;
  message: string;
  /** The first row that raises it. */
  row?: number;
  options: { value: string; label: string }[];
}

/** A cell's text for a message. */
export function quote(text: string): string {
  const line = text.replace(/[\s\p{Cc}]+/gu, ' ');
  return `“${line.length > 40 ? `${line.slice(0, 39).replace(/\p{Cs}$/u, '')}…` : line}”`;
}
