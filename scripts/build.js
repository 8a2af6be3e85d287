import { compile } from './steps/compile.js';
import { install, isInstalled } from './steps/install.js';
import { withBuildLock } from './steps/build-lock.js';

await withBuildLock(() => {
  if (!isInstalled({ dev: true })) install();
  compile({ checkTypes: true });
});
