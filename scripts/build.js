import { compile } from './steps/compile.js';
import { install, isInstalled } from './steps/install.js';
import { takeTurn } from './steps/take-turn.js';

await takeTurn(() => {
  if (!isInstalled({ dev: true })) install();
  compile({ checkTypes: true });
});
