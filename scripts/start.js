import { MAIN } from './steps/compile.js';
import { makeReady } from './steps/make-ready.js';
import { become } from './steps/run-tool.js';

await makeReady({ dev: false });
await become(MAIN, process.argv.slice(2));
