export async function runExport(_args: string[]): Promise<number> {
  return 1;
}
