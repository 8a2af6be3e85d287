import type { Instant } from '../zone.js';

export interface Table {
  id: string;
  name: string;
  seats: number;
  /** The smallest party that the planner puts at this table; 1 when there is no such rule. */
  minParty: number;
  area: string | null;
  /** Tables of one group can be joined. */
  group: string | null;
  walkInOnly: boolean;
}

/** Half-open: the table is free again at `end`. */
export interface TimeSpan {
  start: Instant;
  end: Instant;
}

export interface TableBlock extends TimeSpan {
  id: string;
  tableId: string;
}

/** A party as the planner sees it. Its span includes the turnover gap. */
export interface Party extends TimeSpan {
  id: string;
  size: number;
  /** Where it sits now; empty when it has no table yet. */
  tableIds: readonly string[];
  /** Seated or pinned: the planner never moves it. */
  fixed: boolean;
  areaWish: string | null;
  /** Only a walk-in may be put at a table that is kept for walk-ins. */
  walkIn: boolean;
}

export interface Room {
  tables: readonly Table[];
  blocks: readonly TableBlock[];
  parties: readonly Party[];
}

export interface Move {
  partyId: string;
  tableIds: string[];
}

/** `exhaustive` is false when the search ran out of budget, so a plan may yet exist. */
export type Placement =
  { found: true; tableIds: string[]; moves: Move[] } | { found: false; exhaustive: boolean };

export interface Replan {
  moves: Move[];
  /** Parties for which no table was found. */
  unplaced: string[];
}
