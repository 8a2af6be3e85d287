// npm run bench -- [--keep FOLDER] [PART [ITS ARGUMENTS]]. See docs/performance.md.
import { spawnSync } from 'node:child_process';
import { availableParallelism, cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { makeReady } from '../../scripts/steps/make-ready.js';

// Loaded after the build, which generates some of what they import.
const PARTS = {
  throughput: async () => (await import('./throughput.js')).measureThroughput,
  latency: async () => (await import('./latency.js')).measureLatency,
  ready: async () => (await import('./ready.js')).measureReady,
  import: async () => (await import('./import.js')).measureImport,
  scale: async () => (await import('./scale.js')).measureScale,
  restaurants: async () => (await import('./restaurants.js')).measureRestaurants,
  soak: async () => (await import('./soak.js')).measureSoak,
};
/** These need no bot, and are programs of their own. Each has its default arguments. */
const PROGRAMS = {
  phrases: { file: 'phrases', usual: ['test/language/hosts.jsonl'] },
  host: { file: 'typed-lines', first: ['host'], usual: ['test/shift/host.jsonl'] },
  manager: {
    file: 'typed-lines',
    first: ['manager'],
    usual: ['test/slack/inventory/manager.jsonl'],
  },
  tables: { file: 'tables', usual: [] },
};

const args = process.argv.slice(2);
const keepIn = args.includes('--keep') ? args.splice(args.indexOf('--keep'), 2)[1] : undefined;
const [name, ...rest] = args;

if (Object.hasOwn(PROGRAMS, name)) {
  const { file, first = [], usual } = PROGRAMS[name];
  const program = fileURLToPath(new URL(`${file}.ts`, import.meta.url));
  const given = rest.length > 0 ? rest : usual;
  const command = [...process.execArgv, program, ...first, ...given];
  process.exitCode = spawnSync(process.execPath, command, { stdio: 'inherit' }).status ?? 1;
} else if (name === undefined || Object.hasOwn(PARTS, name)) {
  await makeReady({ dev: true });
  await runParts(name ? [name] : Object.keys(PARTS).filter((part) => part !== 'soak'));
} else {
  const names = Object.keys({ ...PARTS, ...PROGRAMS }).join(', ');
  console.error(`There is no benchmark "${name}". Give one of: ${names}.`);
  process.exitCode = 2;
}

async function runParts(names: string[]) {
  const { query, startPostgres } = await import('./rig/postgres.js');
  const { startSlack } = await import('./rig/slack.js');
  const { stopProcesses } = await import('./rig/start-process.js');
  const postgres = await startPostgres(keepIn);
  const slack = await startSlack();
  try {
    const [{ version, fsync }] = await query(
      postgres.url,
      `SELECT current_setting('server_version') AS version, current_setting('fsync') AS fsync`,
    );
    const machine = `${availableParallelism()} cores of ${cpus()[0].model}`;
    console.log(`${machine}, Node ${process.versions.node}, Postgres ${version}, fsync ${fsync}`);
    for (const part of names) {
      console.log(`\n${part}`);
      const measure = await PARTS[part]();
      await measure({ postgres, slack }, rest).finally(stopProcesses);
    }
    if (names.length > 1)
      console.log('\nRun by name only: soak (ten minutes), phrases, host, manager, tables.');
  } finally {
    slack.stop();
    await postgres.stop();
  }
}
