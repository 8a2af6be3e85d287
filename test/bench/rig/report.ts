export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const median = (values: number[]) => percentile(values, 0.5);

/** Prints a figure, beside its target if it has one. A miss makes the run exit with 1. */
export function report(what: string, figure: string, target?: string, isMet?: boolean): void {
  const verdict = target ? `${isMet ? 'met' : 'MISSED'}: ${target}` : '';
  console.log(`  ${what.padEnd(36)} ${figure.padEnd(42)} ${verdict}`.trimEnd());
  if (target && !isMet) process.exitCode = 1;
}
