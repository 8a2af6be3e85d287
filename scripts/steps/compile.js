import { chmodSync, cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint, listFiles } from './fingerprint.js';
import { clientFingerprint, generateClient } from './generate-client.js';
import { findTool, ROOT, runStep } from './run-tool.js';

export const MAIN = join(ROOT, 'dist', 'cli', 'main.js');

const PROJECTS = ['.', 'src/practice/room/page'];

export function isBuilt() {
  return existsSync(MAIN) && buildFingerprint().matches;
}

export function compile({ checkTypes }) {
  if (!clientFingerprint().matches) generateClient();
  const inputs = buildFingerprint();
  rmSync(join(ROOT, 'dist', '.fingerprint'), { force: true });

  const tsc = findTool('typescript', 'tsc');
  for (const project of PROJECTS) {
    runStep(process.execPath, [tsc, '--project', project, ...(checkTypes ? [] : ['--noCheck'])]);
  }
  const sources = listFiles('src');
  for (const asset of sources.filter((name) => /\.(html|css|js)$/.test(name))) {
    cpSync(join(ROOT, 'src', asset), join(ROOT, 'dist', asset));
  }
  // Not by emptying dist first, which would pull it from under a bot that is running.
  for (const output of listFiles('dist')) {
    const hasSource = [output, output.replace(/\.js$/, '.ts')].some((name) =>
      sources.includes(name),
    );
    if (!hasSource) rmSync(join(ROOT, 'dist', output));
  }
  chmodSync(MAIN, 0o755);
  inputs.save();
}

function buildFingerprint() {
  const sources = listFiles('src').filter((name) => !name.startsWith('db/generated/'));
  return fingerprint('dist', [
    ...sources.map((name) => `src/${name}`),
    'prisma/schema.prisma',
    'tsconfig.json',
    'package-lock.json',
    'scripts/steps/compile.js',
  ]);
}
