import { extname } from 'node:path';
import type { FileInfo } from '../types.js';
import { Rejection } from './rejection.js';
import { newId } from './new-id.js';

const MIME_TYPES: Record<string, string> = {
  csv: 'text/csv',
  ics: 'text/calendar',
  jpg: 'image/jpeg',
  png: 'image/png',
  txt: 'text/plain',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

export interface UploadedFile {
  name: string;
  content: Buffer | string;
}

export interface StoredFile {
  info: FileInfo;
  content?: Buffer;
  completed?: boolean;
}

export class Files {
  readonly #byId = new Map<string, StoredFile>();
  readonly #origin: string;

  constructor(origin: string) {
    this.#origin = origin;
  }

  reserve(name: string, size: number): StoredFile {
    const id = newId('F');
    const filetype = extname(name).slice(1).toLowerCase();
    const url = `${this.#origin}/download/${id}/${encodeURIComponent(name)}`;
    const mimetype = MIME_TYPES[filetype] ?? 'application/octet-stream';
    const urls = { url_private: url, url_private_download: url };
    const file = { info: { id, name, title: name, size, filetype, mimetype, ...urls } };
    this.#byId.set(id, file);
    return file;
  }

  add({ name, content }: UploadedFile): FileInfo {
    const bytes = Buffer.from(content);
    const file = this.reserve(name, bytes.length);
    file.content = bytes;
    return file.info;
  }

  find(id: string): StoredFile | undefined {
    return this.#byId.get(id);
  }

  get(id: string): StoredFile {
    const file = this.find(id);
    if (!file) throw new Rejection('file_not_found');
    return file;
  }

  clear(): void {
    this.#byId.clear();
  }
}
