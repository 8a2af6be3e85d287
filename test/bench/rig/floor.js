// The least that a booking can cost: Bolt, and a lock, a count and an insert through plain pg.
import { App } from '@slack/bolt';
import pg from 'pg';

const PLACES = 10;
const { env } = process;
const pool = new pg.Pool({ connectionString: env.DATABASE_URL });
await pool.query(`
  CREATE TABLE restaurants (id integer PRIMARY KEY);
  INSERT INTO restaurants VALUES (1);
  CREATE TABLE bookings (id serial PRIMARY KEY, restaurant_id integer, slot text, party text);
  CREATE INDEX ON bookings (restaurant_id, slot)`);

const app = new App({
  token: env.SLACK_BOT_TOKEN,
  signingSecret: env.SLACK_SIGNING_SECRET,
  clientOptions: { slackApiUrl: env.SLACK_API_URL },
  customRoutes: [{ path: '/healthz', method: 'GET', handler: (_, response) => response.end() }],
});

app.command('/reserve', async ({ command, ack }) => {
  const [party, slot] = command.text.split(' at ');
  const client = await pool.connect();
  try {
    await client.query('BEGIN');
    await client.query('SELECT FROM restaurants WHERE id = $1 FOR UPDATE', [1]);
    const { rows } = await client.query(
      'SELECT count(*) FROM bookings WHERE restaurant_id = $1 AND slot = $2',
      [1, slot],
    );
    const fits = Number(rows[0].count) < PLACES;
    if (fits) {
      const insert = 'INSERT INTO bookings (restaurant_id, slot, party) VALUES ($1, $2, $3)';
      await client.query(insert, [1, slot, party]);
    }
    await client.query('COMMIT');
    await ack(fits ? 'Booked:' : 'Full');
  } finally {
    client.release();
  }
});

await app.start({ host: env.HOST, port: Number(env.PORT) });
