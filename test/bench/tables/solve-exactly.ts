import loadHighs from 'highs';
import type { Party, Room } from '../../../src/domain/tables/types.js';

const highs = await loadHighs();

const overlap = (a, b) => a.start < b.end && b.start < a.end;

/** Every table or set of one group with none to spare, as lists of how many of each kind. */
function setsOf(kinds, size: number) {
  const sets = kinds.filter((kind) => kind.seats >= size).map((kind) => [kind]);
  const small = kinds
    .filter((kind) => kind.seats < size && kind.group !== null)
    .toSorted((a, b) => b.seats - a.seats);
  const extend = (taken, from: number, missing: number) => {
    if (missing <= 0) return void sets.push(taken);
    small.forEach((kind, index) => {
      if (index < from || (taken[0] && taken[0].group !== kind.group)) return;
      if (taken.filter((other) => other === kind).length === kind.count) return;
      extend([...taken, kind], index, missing - kind.seats);
    });
  };
  extend([], 0, size);
  return sets;
}

/**
 * Tables that are alike and hold no fixed party are one kind with a count. That loses nothing:
 * stays are intervals, so they can be assigned to alike tables if no moment has too many.
 */
function kindsOf(room: Room, merge: boolean) {
  const kinds = new Map();
  for (const table of room.tables.filter(({ walkInOnly }) => !walkInOnly)) {
    const holds = room.parties.filter((party) => party.fixed && party.tableIds.includes(table.id));
    const key =
      merge && holds.length === 0 ? `${table.seats} ${table.minParty} ${table.group}` : table.id;
    kinds.set(key, { ...table, holds, count: (kinds.get(key)?.count ?? 0) + 1 });
  }
  return [...kinds.values()];
}

function solve(room: Room, newcomer: Party, countMoves: boolean) {
  const kinds = kindsOf(room, !countMoves);
  const parties = [...room.parties.filter(({ fixed }) => !fixed), newcomer];
  const choices = parties.map((party, p) => {
    const open = kinds.filter(
      (kind) => kind.minParty <= party.size && !kind.holds.some((hold) => overlap(hold, party)),
    );
    return setsOf(open, party.size).map((set, s) => ({ party, set, name: `x${p}_${s}` }));
  });
  if (choices.some((own) => own.length === 0)) return { seatable: false };

  const all = choices.flat();
  const rows = choices.map((own) => `${own.map(({ name }) => name).join(' + ')} = 1`);
  for (const kind of kinds) {
    const users = all.filter(({ set }) => set.includes(kind));
    for (const moment of new Set(users.map(({ party }) => party.start))) {
      const terms = users
        .filter(({ party }) => party.start <= moment && moment < party.end)
        .map(({ set, name }) => `${set.filter((other) => other === kind).length} ${name}`);
      rows.push(`${terms.join(' + ')} <= ${kind.count}`);
    }
  }
  const stays = all.filter(
    ({ party, set }) =>
      countMoves &&
      set.length === party.tableIds.length &&
      set.every(({ id }) => party.tableIds.includes(id)),
  );
  const model = [
    `Maximize\n ${stays.map(({ name }) => name).join(' + ') || `0 ${all[0].name}`}`,
    `Subject To\n ${rows.join('\n ')}`,
    `Binary\n ${all.map(({ name }) => name).join('\n ')}`,
    'End',
  ].join('\n');
  const { Status, ObjectiveValue } = highs.solve(model, { time_limit: 10, mip_rel_gap: 0 });
  if (Status === 'Infeasible') return { seatable: false };
  if (Status !== 'Optimal') return undefined;
  return { seatable: true, moves: parties.length - 1 - Math.round(ObjectiveValue) };
}

/** Whether any plan seats the newcomer too; undefined if the solver ran out of time. */
export const isSeatable = (room: Room, newcomer: Party) => solve(room, newcomer, false)?.seatable;

/** The fewest moves of any such plan; undefined if the solver ran out of time. */
export const fewestMoves = (room: Room, newcomer: Party) => solve(room, newcomer, true)?.moves;
