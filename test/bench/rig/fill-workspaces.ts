import { SCOPES } from '../../../src/slack/scopes.js';
import { TokenCipher } from '../../../src/slack/workspaces/token-cipher.js';
import { fillQuickly } from './fill-book.js';

export const PER_WORKSPACE = 10;
const BOOKINGS_EACH = 20;
const ENCRYPTION_KEY = 'sample-key-'.repeat(4);

/**
 * Installed workspaces of ten sample restaurants, tied to the channels C0, C1 and so on. Each has a
 * feed and 20 bookings tonight, and every other one has 30 tables. Their zone is one where it is now
 * morning, so nothing falls due during a run. Gives the settings that serve them.
 */
export async function fillWorkspaces(url: string, restaurants: number) {
  const workspaceOf = (restaurant: number) => `T${Math.floor(restaurant / PER_WORKSPACE)}`;
  const cipher = new TokenCipher(ENCRYPTION_KEY);
  const installations = Array.from({ length: Math.ceil(restaurants / PER_WORKSPACE) }, (_, n) => {
    const id = workspaceOf(n * PER_WORKSPACE);
    return `('${id}', '${cipher.encrypt(`xoxb-sample-${id}`, id)}')`;
  });
  const hoursBehind = ((new Date().getUTCHours() - 9 + 36) % 24) - 12;
  const zone = `Etc/GMT${hoursBehind < 0 ? '' : '+'}${hoursBehind}`;
  await fillQuickly(
    url,
    `INSERT INTO installations (workspace_id, token, name, bot_user_id, scopes, installed_by, installed_at)
     SELECT id, token, 'Sample', 'UBOT', '{${Object.keys(SCOPES).join()}}', 'U1', now()
     FROM (VALUES ${installations.join()}) given (id, token);

     CREATE TEMP TABLE numbered AS
     SELECT n, gen_random_uuid() AS id, 'T' || n / ${PER_WORKSPACE} AS workspace_id
     FROM generate_series(0, ${restaurants - 1}) n;
     INSERT INTO restaurants (id, workspace_id, name, settings, slug, channel_ids, feed_channel_id, created_at)
     SELECT id, workspace_id, 'Sample ' || n, '{"timezone":"${zone}"}', 'sample' || n,
       ARRAY['C' || n], 'C' || n, now() FROM numbered;
     INSERT INTO inventory_ranges (restaurant_id, start_minute, end_minute, every_minutes, max_size, max_parties)
     SELECT id, 17 * 60, 22 * 60, 15, 6, 10 FROM numbered;
     INSERT INTO dining_tables (restaurant_id, name, seats)
     SELECT id, 'T' || t, (ARRAY[2, 4, 4, 4, 6])[1 + t % 5] FROM numbered, generate_series(1, 30) t
     WHERE n % 2 = 1 ORDER BY n;

     INSERT INTO bookings (id, workspace_id, restaurant_id, code, name, size, day, minute, starts_at,
       ends_at, custom_stay, status, source, pinned, version, created_by, created_at)
     SELECT gen_random_uuid(), workspace_id, id,
       'SAMP-' || lpad((n % ${PER_WORKSPACE} * 100 + b)::text, 5, '0'), 'Sample' || b, 2, day, minute,
       starts, starts + interval '1 hour', false, 'confirmed', 'slack', false, 1, 'UC' || n, now()
     FROM numbered, generate_series(0, ${BOOKINGS_EACH - 1}) b,
       LATERAL (SELECT (now() AT TIME ZONE '${zone}')::date AS day, 17 * 60 + b * 15 AS minute) seating,
       LATERAL (SELECT (day + minute * interval '1 minute') AT TIME ZONE '${zone}' AS starts) instant
     ORDER BY n;

     -- Marked by their ids, to tell them from the sweeps that later changes ask for.
     INSERT INTO sweeps SELECT overlay(id::text PLACING '00000000' FROM 1)::uuid, id, 'epoch' FROM numbered`,
  );
  const env = {
    SLACK_BOT_TOKEN: '',
    SLACK_CLIENT_ID: '1.1',
    SLACK_CLIENT_SECRET: 'sample-secret',
    PUBLIC_URL: 'http://127.0.0.1',
    ENCRYPTION_KEY,
  };
  return { env, workspaceOf };
}
