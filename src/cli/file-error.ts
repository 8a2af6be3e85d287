import { codeOf } from '../db/database-error.js';
import { SetupError } from './config.js';

/** A file that can't be opened is the operator's slip, and needs no stack trace. */
export function fileError(verb: 'read' | 'write', path: string, code: string | undefined) {
  const causes: Record<string, string> = {
    ENOENT: 'there is no such file or folder',
    EISDIR: 'it is a folder',
    EACCES: 'permission is denied',
    ENOSPC: 'the disk is full',
  };
  return new SetupError(
    `Can't ${verb} ${path}: ${causes[code ?? ''] ?? code}. Check the path, or name another.`,
  );
}

/** For a write that is fed from the database, whose errors stay as they are. */
export function explainWrite(path: string, error: unknown): unknown {
  const isOfFile = error instanceof Error && ('path' in error || codeOf(error) === 'ENOSPC');
  return isOfFile ? fileError('write', path, codeOf(error)) : error;
}
