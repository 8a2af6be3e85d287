import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT, runStep } from './run-tool.js';

/** Whether each package of the lock file is there in its version. Optional ones vary by platform. */
export function isInstalled({ dev }) {
  return Object.entries(readJson('package-lock.json').packages).every(([path, locked]) => {
    if (path === '' || locked.optional || (!dev && (locked.dev || locked.devOptional))) return true;
    return (
      existsSync(join(ROOT, path, 'package.json')) &&
      readJson(path, 'package.json').version === locked.version
    );
  });
}

export function install() {
  console.error('Installing dependencies…');
  const args = [
    // `ci` empties node_modules first, under the feet of anything that is running from it.
    ...(existsSync(join(ROOT, 'node_modules')) ? ['install', '--no-save'] : ['ci']),
    // NODE_ENV=production and the flags of an outer npm command would otherwise carry over.
    '--include=dev',
    '--include=optional',
    '--no-dry-run',
    '--no-global',
    '--loglevel=error',
    // No dependency needs its install script, and ours would call this again.
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  ];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) runStep(process.execPath, [npm, ...args]);
  else runStep('npm', args, { shell: process.platform === 'win32' });
}
