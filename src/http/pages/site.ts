import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Deps } from '../../booking/deps.js';
import type { Log } from '../../log.js';
import type { Html } from './html.js';

export interface Site {
  deps: Deps;
  log: Log;
  /** PUBLIC_URL's path, which starts every link; often empty. */
  root: string;
  origin: string | undefined;
}

/** What was typed into a form, by field. */
export type TypedFields = Partial<Record<string, string>>;
/** What is wrong with it, by field; `form` for the whole. */
export type FieldErrors = Partial<Record<string, string>>;

/** A field that is sent twice counts as empty. */
const fields = z.record(z.string(), z.string().catch('')).catch({});

export function typedIn(queryOrBody: unknown): TypedFields {
  return fields.parse(queryOrBody);
}

export function paramOf({ params }: Request, name: string): string {
  return typedIn({ ...params })[name] ?? '';
}

export function sendPage(response: Response, page: Html, status = 200): void {
  response.status(status).type('html').send(page.text);
}
