import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run-tool.js';

/** Every file under a folder, relative to it, with forward slashes. */
export function listFiles(folder) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => statSync(join(ROOT, folder, name), { throwIfNoEntry: false })?.isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .toSorted((a, b) => (a < b ? -1 : 1));
}

/**
 * Tells whether `output` was made from these inputs. It goes by content, because a checkout or a
 * copy changes file times either way.
 */
export function fingerprint(output, inputs) {
  const hash = createHash('sha256');
  for (const input of inputs.filter((path) => existsSync(join(ROOT, path)))) {
    hash.update(input).update(readFileSync(join(ROOT, input)));
  }
  const digest = hash.digest('hex');
  const file = join(ROOT, output, '.fingerprint');
  return {
    matches: existsSync(file) && readFileSync(file, 'utf8') === digest,
    save: () => writeFileSync(file, digest),
  };
}
