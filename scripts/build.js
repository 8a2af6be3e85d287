import { compile } from './steps/compile.js';
import { install, isInstalled } from './steps/install.js';
import { takeTurn } from './steps/build-lock.js';

await takeTurn(() => {
  if (!isInstalled({ dev: true })) install();
  compile({ checkTypes: true });
});
