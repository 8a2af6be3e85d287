const MINUTE = 60_000;

/** "19:30" as an instant. */
export const at = (clock: string) => (+clock.slice(0, 2) * 60 + +clock.slice(3)) * MINUTE;

export const span = (start: string, end: string) => ({ start: at(start), end: at(end) });

export function table(name: string, seats: number, rest = {}) {
  return {
    id: name,
    name,
    seats,
    minParty: 1,
    area: null,
    group: null,
    walkInOnly: false,
    ...rest,
  };
}

/** `party('Ana', 2, '19:00-20:00', 'T1+T2')` */
export function party(id: string, size: number, stay: string, tables = '', rest = {}) {
  const tableIds = tables ? tables.split('+') : [];
  const times = span(stay.slice(0, 5), stay.slice(6));
  return { id, size, ...times, tableIds, fixed: false, areaWish: null, walkIn: false, ...rest };
}

export function block(tableId: string, stay: string) {
  return { id: `${tableId} ${stay}`, tableId, ...span(stay.slice(0, 5), stay.slice(6)) };
}

export const room = (tables, parties = [], blocks = []) => ({ tables, parties, blocks });
