import type { NewAdjustment } from '../../domain/adjustment.js';
import type { LocalDate } from '../../domain/calendar.js';
import { Refusal } from '../../domain/refusal.js';
import type { Days, Hours, Places, Restaurant } from '../../domain/restaurant.js';
import type { InventoryStep } from '../../domain/setup/inventory-change.js';
import type { ReadingContext } from '../reading.js';
import type { Phrase } from '../scan/phrase.js';
import { is } from '../scan/token.js';
import { wordList } from '../words/word-list.js';
import type { Terms } from './scan-terms.js';

export interface InventorySituation extends ReadingContext {
  restaurant: Restaurant;
  /** The service day. */
  today: LocalDate;
  /** This person's last line here: the steps that it still proposes, or that would take it back. */
  earlier?: { terms?: Terms; isDone: boolean; proposed: InventoryStep[]; undoing: InventoryStep[] };
}

export type InventoryCommand =
  | { kind: 'form' | 'list' | 'help' | 'tables' | 'table-form' | 'history' | 'undo' | 'drop' }
  | { kind: 'day' | 'week'; day: LocalDate }
  | { kind: 'hours'; days: LocalDate[]; size?: number; scope?: NewAdjustment['scope'] }
  | { kind: 'change'; steps: InventoryStep[] }
  | { kind: 'adjustment-form'; understood: Partial<NewAdjustment> }
  /** The ranges that match all that is given; `edit` opens the form or sets `maxParties`. */
  | ({ kind: 'remove' | 'edit'; hours?: Hours } & Partial<Places> & Days);

export type CommandReader = (phrase: Phrase, situation: InventorySituation) => InventoryCommand;

export const change = (...steps: InventoryStep[]): InventoryCommand => ({ kind: 'change', steps });

export function refuse(kind: Refusal['kind'], message: string, field?: string): never {
  throw new Refusal(kind, message, field ? { field } : {});
}

/** What `read` gives, or the refusal that it throws. */
export function attempt<T>(read: () => T): T | Refusal {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

const IDLE = wordList(`, . ; : & ( ) and on in at for from the a of with please each all range
  ranges inventory bookings reservations new`);

export const spareWords = (phrase: Phrase, ...idle: string[]) =>
  phrase.unclaimed().filter((token) => !is(token, ...IDLE, ...idle));

/** A word that nothing read may change the meaning ("except holidays"), so it stops the command. */
export function refuseSpare(phrase: Phrase, example: string, ...idle: string[]): void {
  const words = spareWords(phrase, ...idle).map((token) => token.text);
  const cause = `“${words.join(' ').slice(0, 60)}” was not understood, so nothing was changed.`;
  if (words.length > 0) refuse('notUnderstood', `${cause} Try: /inventory ${example}`);
}
