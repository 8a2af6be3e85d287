import pg from 'pg';
import { codeOf, DatabaseSetupError, messageOf } from './database-error.js';

const EXAMPLE = 'postgresql://user:password@host:5432/database';

const UNKNOWN_AUTHORITY =
  "Download your provider's CA certificate, and add sslmode=verify-full&sslrootcert=/path/to/ca.crt to DATABASE_URL. sslmode=no-verify encrypts without checking who answers.";

const REMEDIES: Record<string, string> = {
  '28P01': 'Check the user and password in DATABASE_URL.',
  '28000': "Check the user and sslmode in DATABASE_URL, and the server's pg_hba.conf.",
  '3D000': 'Create that database, or correct its name in DATABASE_URL.',
  '53300': 'Raise max_connections on the server, or run fewer processes.',
  '57P03': 'The server is starting or stopping: try again shortly.',
  SELF_SIGNED_CERT_IN_CHAIN: UNKNOWN_AUTHORITY,
  DEPTH_ZERO_SELF_SIGNED_CERT: UNKNOWN_AUTHORITY,
  UNABLE_TO_VERIFY_LEAF_SIGNATURE: UNKNOWN_AUTHORITY,
  UNABLE_TO_GET_ISSUER_CERT_LOCALLY: UNKNOWN_AUTHORITY,
  ERR_TLS_CERT_ALTNAME_INVALID:
    "Give DATABASE_URL the host name that is on the server's certificate.",
  CERT_HAS_EXPIRED: "Renew the server's certificate, or the sslrootcert file in DATABASE_URL.",
  ENOENT: 'Check the paths of the certificates or the socket in DATABASE_URL.',
};

export function parseDatabaseUrl(url: string): URL {
  // A Unix socket's URL may have a user and no host, which pg accepts and URL does not.
  const parsed = URL.parse(url) ?? URL.parse(url.replace('@/', '@localhost/'));
  if (parsed?.protocol === 'postgres:' || parsed?.protocol === 'postgresql:') return parsed;
  throw new DatabaseSetupError(
    `DATABASE_URL is not a Postgres address. Write it as ${EXAMPLE}, percent-encoding any of @ : / ? # % in the password.`,
  );
}

export function connectionSettings(url: string): pg.ClientConfig {
  return {
    // pg would look for a file called "system". It trusts the system's authorities by default.
    connectionString: url.replace(/(?<=[?&])sslrootcert=system(?=&|$)/, 'sslmode=verify-full'),
    fallback_application_name: 'hoststand',
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

/** A connection for long work such as migrating. Failures name the setting to fix. */
export async function connect(url: string): Promise<pg.Client> {
  parseDatabaseUrl(url);
  try {
    const client = new pg.Client(connectionSettings(url));
    // A lost connection also fails the next query; unheard, this event would end the process.
    client.on('error', () => {});
    await client.connect().catch(async (error: unknown) => {
      await client.end();
      throw error;
    });
    return client;
  } catch (error) {
    const remedy =
      REMEDIES[codeOf(error) ?? ''] ??
      'Check DATABASE_URL and that the server is running, or unset it to use the embedded Postgres.';
    throw new DatabaseSetupError(`Can't connect to Postgres: ${messageOf(error)}. ${remedy}`);
  }
}
