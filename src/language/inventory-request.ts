import type { LocalDate } from '../domain/calendar.js';
import type { Days, Hours, Places } from '../domain/restaurant.js';

/** What a command says of a table. `null` clears a value. */
export interface TableFields {
  seats?: number;
  minParty?: number;
  area?: string | null;
  group?: string | null;
  walkInOnly?: boolean;
}

/** What an `/inventory` phrase asks for. */
export type InventoryRequest =
  | { kind: 'form' | 'list' | 'help' | 'tables' | 'table-form' }
  | { kind: 'day'; day: LocalDate }
  | ({ kind: 'add'; every: number; places: Places[] } & Hours & Days)
  /** The ranges that match all that is given; `edit` opens the form or sets `maxParties`. */
  | ({ kind: 'remove' | 'edit'; hours?: Hours; maxSize?: number; maxParties?: number } & Days)
  | { kind: 'close' | 'open'; days: LocalDate[] }
  /** No days: until it is resumed, or every pause. */
  | { kind: 'pause' | 'resume'; days: LocalDate[] }
  /** `covers` is null to lift the cap. */
  | { kind: 'covers'; covers: number | null; hours?: Hours }
  /** One-off places in one slot, on a calendar date. */
  | ({ kind: 'extra'; date: LocalDate; time: number } & Places)
  | ({ kind: 'table-add' | 'table-edit'; names: string[] } & TableFields)
  | { kind: 'table-remove' | 'table-unblock'; names: string[] }
  /** `start` and `end` are times of day on the service day `day`; no start means now. */
  | { kind: 'table-block'; names: string[]; day?: LocalDate; start?: number; end?: number }
  /** In doubt: each choice is a label and a phrase that has only that reading. */
  | { kind: 'ask'; question: string; choices: { label: string; phrase: string }[] };
