import { fold } from '../fold.js';
import type { Table } from './types.js';

/** An area's name, or null for the tables that have none. */
type Area = Table['area'];

/** A table with no area is in the one that its group is named for, such as "patio". */
export const areaOf = ({ area, group }: Table): Area => area ?? group;

const INDOORS = /^(indoors?|inside)$/;
const OUTDOORS =
  /\b(outdoors?|outside|patio|terrace|terrasse|terraza|garden|deck|roof|rooftop|balcony|courtyard|yard|backyard|sidewalk|pavement|street|veranda|verandah|porch|al fresco)\b/;

/** A "garden room" is indoors, and so is a table with no area. */
function isOutdoors(name: string): boolean {
  return OUTDOORS.test(name) && !/\b(room|view|indoors?|inside)\b/.test(name);
}

/** The areas that a word such as `patio` or `inside` means in a restaurant with these areas. */
function areasCalled(areas: readonly Area[], word: string): Area[] {
  const where = (test: (name: string) => boolean) => areas.filter((area) => test(fold(area ?? '')));
  if (INDOORS.test(word)) return where((name) => !isOutdoors(name));
  if (/^(outdoors?|outside)$/.test(word)) return where(isOutdoors);
  return (
    [
      where((name) => name === word),
      where((name) => ` ${name} `.includes(` ${word} `)),
      // A guest who says "patio" means the terrace, if that is what the restaurant has.
      where((name) => isOutdoors(word) && isOutdoors(name)),
    ].find((found) => found.length > 0) ?? []
  );
}

/** The areas that satisfy a wish for an area (`window`, `indoor`) or against one (`not patio`). */
export function wishedAreas(tables: readonly Table[], wish: string): Set<Area> {
  const areas = [...new Set(tables.map(areaOf))];
  const words = fold(wish);
  // An area may itself be called "No smoking".
  const isAgainst = /^(not?) /.test(words) && !areas.some((area) => fold(area ?? '') === words);
  const named = areasCalled(
    areas,
    isAgainst ? words.replace(/^not? ((on|in|at|by|near) )?(the )?/, '') : words,
  );
  return new Set(isAgainst ? areas.filter((area) => !named.includes(area)) : named);
}
