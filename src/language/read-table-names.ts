import { LIMITS } from '../domain/limits.js';
import { Refusal } from '../domain/refusal.js';

const RUN = /^(\p{L}*)(\d{1,6})-(\p{L}*)(\d{1,6})$/u;
const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._#-]*$/u;

function refuse(message: string): never {
  throw new Refusal('badTable', message, { field: 'names' });
}

function expand(item: string): string[] {
  const [, prefix = '', first, endPrefix = '', last] = RUN.exec(item) ?? [];
  if (!first || !last) return [item];
  if (
    (endPrefix && endPrefix.toLowerCase() !== prefix.toLowerCase()) ||
    Number(last) < Number(first)
  ) {
    refuse(`“${item}” is not a run of tables. Write it like T1-T8.`);
  }
  const length = Number(last) - Number(first) + 1;
  if (length > LIMITS.tables) refuse(`A restaurant can have up to ${LIMITS.tables} tables.`);
  return Array.from(
    { length },
    (_, step) => prefix + String(Number(first) + step).padStart(first.length, '0'),
  );
}

/** "T1-T8, H1" is nine names. A name has no spaces, and is given once whatever its letter case. */
export function readTableNames(text: string): string[] {
  const items = text
    .replace(/(?<=\d)(?: ?(?:[-–—]|\.\.) ?| (?:to|through) )(?=\p{L}*\d)/giu, '-')
    .split(/[\s,;+&]+/)
    .filter((item) => item && item.toLowerCase() !== 'and');
  if (items.length === 0) refuse('Name a table, like T1, or several, like T1-T8.');
  const names = new Map<string, string>();
  for (const name of items.flatMap(expand)) {
    if (!NAME.test(name) || name.length > LIMITS.tableName) {
      refuse(
        `“${name.slice(0, 40)}” can’t be a table’s name. Use up to ${LIMITS.tableName} letters and digits.`,
      );
    }
    if (!names.has(name.toLowerCase())) names.set(name.toLowerCase(), name);
  }
  if (names.size > LIMITS.tables) refuse(`A restaurant can have up to ${LIMITS.tables} tables.`);
  return [...names.values()];
}
