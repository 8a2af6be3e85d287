import { setFlagsFromString } from 'node:v8';

/** Call before the rest of the program is loaded. A `bin` can't give Node flags on every platform. */
export function limitMemory(): void {
  // Where memory is plentiful, V8 lets garbage grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=30');
  // Prisma's query compiler runs once for each shape of query, which never repays optimising it.
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}
