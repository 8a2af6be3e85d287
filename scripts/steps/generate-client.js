import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.js';
import { findTool, ROOT, runStep } from './run-tool.js';

const OUTPUT = 'src/db/generated';

export function clientFingerprint() {
  return fingerprint(OUTPUT, ['prisma/schema.prisma', 'node_modules/@prisma/client/package.json']);
}

export function generateClient() {
  const inputs = clientFingerprint();
  rmSync(join(ROOT, OUTPUT, '.fingerprint'), { force: true });
  runStep(process.execPath, [findTool('prisma', 'prisma'), 'generate', '--no-hints'], {
    env: {
      ...process.env,
      // Generating never runs the schema engine, yet downloads it unless this names an executable.
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
      CHECKPOINT_DISABLE: '1',
    },
  });
  inputs.save();
}
