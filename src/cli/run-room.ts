import { messageOf } from '../db/database-error.js';
import { startRoom } from '../practice/room/start-room.js';
import { SetupError, type Config } from './config.js';
import { fillEvenings, resetSampleRestaurant } from './sample-restaurant.js';
import { DEFAULT_PORT } from './start-app.js';
import { startPractice, type Practice } from './start-practice.js';
import { stopSignal } from './stop-signal.js';

export async function openRoom(practice: Practice, port: number, address?: string) {
  const { app, standIn, inbox, host, manager, channel } = practice;
  await fillEvenings(app.deps, practice.restaurantId);
  const reset = () => resetSampleRestaurant(app.deps);
  return startRoom({ standIn, inbox, host, manager, channel, reset, app, port, address }).catch(
    (error: unknown) => {
      throw new SetupError(messageOf(error));
    },
  );
}

export async function runRoom(config: Config): Promise<number> {
  const stopped = stopSignal();
  const practice = await startPractice(config);
  try {
    const room = await openRoom(practice, config.PORT ?? DEFAULT_PORT, config.PRACTICE_HOST);
    practice.app.jobs.work();
    process.stdout.write(
      `No Slack credentials are set, so this is the practice room.\nOpen ${room.url} in a browser. Ctrl-C stops it.\n`,
    );
    await stopped;
    await room.close();
  } finally {
    await practice.stop();
  }
  return 0;
}
