import { createHash } from 'node:crypto';

export type Random = ReturnType<typeof randomFor>;

/** Each operation has dice of its own, so its choices do not depend on what ran beside it. */
export function randomFor(seed: number, use: string) {
  let throws = 0;
  const below = (limit: number) =>
    createHash('sha256').update(`${seed}/${use}/${throws++}`).digest().readUInt32BE() % limit;
  return {
    below,
    chance: (percent: number) => below(100) < percent,
    pick: <T>(options: readonly T[]) => options[below(options.length)],
  };
}
