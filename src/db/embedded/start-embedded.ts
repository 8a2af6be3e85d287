import { mkdirSync, rmSync } from 'node:fs';
import { DatabaseSetupError, messageOf } from '../database-error.js';
import { chooseAccount } from './account.js';
import { ensurePostmaster, ensureRunning } from './ensure-running.js';
import { findBinaries } from './find-binaries.js';
import { folderIn, resolveDataDir, type Folder } from './folder.js';
import { findPostmaster, stopPostmaster } from './postmaster.js';
import { countLive, sign, withLock } from './roster.js';
import { startJanitor } from './start-janitor.js';

const WATCH_INTERVAL_MS = 500;

export interface EmbeddedOptions {
  /** DATA_DIR. Defaults to the platform's data folder. */
  dataDir?: string;
  /** Hears of failures to start the server again after it died. The attempts go on. */
  onError?: (error: Error) => void;
}

export interface Embedded {
  url: string;
  /** Stops the server, unless another process is using it. */
  release(): Promise<void>;
}

/** Starts the data folder's Postgres, or joins it, and keeps it running until `release`. */
export async function startEmbedded(options: EmbeddedOptions = {}): Promise<Embedded> {
  const dataDir = resolveDataDir(options.dataDir);
  const explain = (error: unknown) =>
    error instanceof DatabaseSetupError
      ? error
      : new DatabaseSetupError(
          `Can't run the embedded Postgres in ${dataDir}: ${messageOf(error)}. Set DATA_DIR to a writable folder on a local disk, or DATABASE_URL to a Postgres of your own.`,
        );
  try {
    return await share(folderIn(dataDir), (error) => options.onError?.(explain(error)));
  } catch (error) {
    throw explain(error);
  }
}

async function share(folder: Folder, onError: (error: unknown) => void): Promise<Embedded> {
  mkdirSync(folder.root, { recursive: true, mode: 0o700 });
  const account = chooseAccount(folder.cluster);
  const programs = { account, bin: findBinaries(account, folder.root) };

  // Signed before the lock is taken, so that a command on its way out leaves the server for us.
  const entry = sign(folder.users);
  const dismissJanitor = startJanitor(folder, entry);
  const leave = async () => {
    rmSync(entry, { force: true });
    if (findPostmaster(folder.cluster)) {
      await withLock(folder.lock, async () => {
        if (countLive(folder.users) === 0) await stopPostmaster(folder.cluster, programs);
      });
    }
    dismissJanitor();
  };

  const url = await withLock(folder.lock, () => ensureRunning(folder, programs)).catch(
    async (error: unknown) => {
      await leave();
      throw error;
    },
  );

  const port = Number(new URL(url).port);
  const stopWatching = repeat(async () => {
    if (findPostmaster(folder.cluster)) return;
    await withLock(folder.lock, () => ensurePostmaster(folder, programs, port));
  }, onError);

  let releasing: Promise<void> | undefined;
  return { url, release: () => (releasing ??= stopWatching().then(leave)) };
}

/** Returns the way to stop, which waits for a round in progress. */
function repeat(round: () => Promise<void>, onError: (error: unknown) => void) {
  let inProgress: Promise<void> | undefined;
  const timer = setInterval(() => {
    inProgress ??= round()
      .catch(onError)
      .finally(() => (inProgress = undefined));
  }, WATCH_INTERVAL_MS).unref();
  return async () => {
    clearInterval(timer);
    await inProgress;
  };
}
