import { once } from 'node:events';
import { startEmbedded } from '../../../src/db/embedded/start-embedded.js';

// Stands for a hoststand command: prints the URL, and holds the server until its input ends.
const server = await startEmbedded({ dataDir: process.argv[2] });
console.log(server.url);
await once(process.stdin.resume(), 'end');
await server.release();
process.exitCode = 7;
