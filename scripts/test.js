import { makeReady } from './steps/make-ready.js';
import { become, findTool } from './steps/run-tool.js';

await makeReady({ dev: true });
process.env.NODE_ENV = 'test';
await become(findTool('vitest', 'vitest'), ['run', ...process.argv.slice(2)]);
