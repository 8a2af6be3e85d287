// Runs the practice room, and builds and restarts it whenever a source file changes.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './steps/run-tool.js';

const QUIET_MS = 200;

function start() {
  const script = join(ROOT, 'scripts', 'start.js');
  const child = spawn(process.execPath, [script, ...process.argv.slice(2)], { stdio: 'inherit' });
  return { child, ended: once(child, 'close') };
}

let running = Promise.resolve(start());
let timer;

function restart() {
  running = running.then(async ({ child, ended }) => {
    child.kill();
    await ended;
    return start();
  });
}

watch(join(ROOT, 'src'), { recursive: true }, (_event, name) => {
  if (name?.includes('generated')) return;
  clearTimeout(timer);
  timer = setTimeout(restart, QUIET_MS);
});
