import type { RequestListener } from 'node:http';
import type { Book } from '../booking/book.js';
import type { Database } from '../db/open-database.js';
import type { Log } from '../log.js';

export interface WebNeeds {
  book: Book;
  database: Database;
  log: Log;
  publicUrl: string | undefined;
  /** Express's `trust proxy`: a number of hops, or addresses and subnets. */
  trustProxy: number | string | undefined;
}

/** The API and the guests' pages. */
export interface Web {
  listener: RequestListener;
  /** Ends long-lived responses, so that the server can close. */
  close(): Promise<void>;
}

export function createWeb(_needs: WebNeeds): Web {
  return { listener: (_request, response) => response.writeHead(404).end(), close: async () => {} };
}
