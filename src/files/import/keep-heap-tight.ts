import { setFlagsFromString } from 'node:v8';

/**
 * Where memory is plentiful, V8 lets garbage grow to four times what is in use before it collects.
 * With a long file in hand that is hundreds of megabytes. The setting lasts for the process.
 */
export function keepHeapTight(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
