import type { Element } from './blocks.js';

export interface Page<T> {
  items: T[];
  /** "51–100 of 400", when there is more than one page. */
  position: string | undefined;
  /** The ids that the pages either side start from. */
  previous: string | undefined;
  next: string | undefined;
}

/**
 * Pages start from an item, not from a number, and that item need no longer be shown. So a booking
 * made or cancelled between two presses makes no row slip past unseen.
 */
export function pageOf<T extends { id: string }>(
  all: readonly T[],
  { from, size, shows = () => true }: { from?: string; size: number; shows?: (item: T) => boolean },
): Page<T> {
  const shown = all.filter(shows);
  const passed = all
    .slice(
      0,
      Math.max(
        0,
        all.findIndex(({ id }) => id === from),
      ),
    )
    .filter(shows).length;
  const start = passed < shown.length ? passed : Math.max(0, shown.length - size);
  const items = shown.slice(start, start + size);
  return {
    items,
    position:
      items.length < shown.length
        ? `${start + 1}–${start + items.length} of ${shown.length}`
        : undefined,
    previous: start > 0 ? shown[Math.max(0, start - size)]?.id : undefined,
    next: shown[start + size]?.id,
  };
}

export function pageButtons(
  { previous, next }: Page<unknown>,
  button: (label: string, from: string) => Element | undefined,
): (Element | undefined)[] {
  return [
    previous ? button('Previous', previous) : undefined,
    next ? button('Next', next) : undefined,
  ];
}
