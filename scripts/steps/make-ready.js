import { compile, isBuilt } from './compile.js';
import { clientFingerprint, generateClient } from './generate-client.js';
import { install, isInstalled } from './install.js';
import { withBuildLock } from './build-lock.js';

/** Installs and builds what is missing or stale. `dev` asks for what the tests need as well. */
export async function makeReady({ dev }) {
  if (isBuilt() && isInstalled({ dev }) && (!dev || clientFingerprint().matches)) return;
  await withBuildLock(() => {
    if (!isInstalled({ dev: true })) install();
    if (!clientFingerprint().matches) generateClient();
    if (isBuilt()) return;
    console.error('Building…');
    // Checking types is `npm run typecheck`'s job, and would double the wait.
    compile({ checkTypes: false });
  });
}
