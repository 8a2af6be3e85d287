import { isInstalled } from './steps/install.js';
import { makeReady } from './steps/make-ready.js';
import { ROOT } from './steps/run-tool.js';

// npm runs this to pack, to install from a git URL, and after an install in the checkout itself.
// If that install left out the build tools, it was asked to.
const { npm_command: command, npm_config_local_prefix: project } = process.env;
const installedHere = ['ci', 'install'].includes(command) && project === ROOT;
if (!installedHere || isInstalled({ dev: true })) await makeReady({ dev: true });
