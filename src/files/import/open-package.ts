import { promisify } from 'node:util';
import { SaxesParser } from 'saxes';
import yauzl from 'yauzl';
import { pace } from '../../pace.js';
import { FILE_LIMITS, tooLarge } from './limits.js';

/** Names come without their namespace prefix, which differs between the programs that write xlsx. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** Streams one part of the package through a visitor. False if there is no such part. */
export type VisitPart = (path: string, visitor: XmlVisitor) => Promise<boolean>;

const MOST_PARTS = 5000;
const local = (name: string) => name.slice(name.indexOf(':') + 1);

/**
 * Opens a zip of XML parts. Its stated sizes are added up before anything is unpacked, and yauzl
 * stops a part that turns out larger than stated.
 */
export async function openPackage(bytes: Buffer): Promise<VisitPart> {
  const zip = await promisify<Buffer, yauzl.ZipFile>(yauzl.fromBuffer)(bytes);
  const parts = new Map<string, yauzl.Entry>();
  await new Promise((resolve, reject) => {
    let unpacked = 0;
    zip.on('error', reject).on('end', resolve);
    zip.on('entry', (entry: yauzl.Entry) => {
      unpacked += entry.uncompressedSize;
      parts.set(entry.fileName.toLowerCase(), entry);
      if (unpacked <= FILE_LIMITS.unpackedBytes && parts.size <= MOST_PARTS) return;
      reject(tooLarge('unpackedBytes'));
      zip.close();
    });
  });

  return async (path, visitor) => {
    const entry = parts.get(path.toLowerCase());
    if (!entry) return false;
    // A workbook may name one part for many sheets, which would get round the limit on size.
    parts.delete(path.toLowerCase());
    const parser = new SaxesParser();
    parser.on('opentag', ({ name, attributes }) => visitor.open?.(local(name), attributes));
    parser.on('text', (text) => visitor.text?.(text));
    parser.on('cdata', (text) => visitor.text?.(text));
    parser.on('closetag', ({ name }) => visitor.close?.(local(name)));
    const chunks = await new Promise<AsyncIterable<Buffer>>((resolve, reject) => {
      zip.openReadStream(entry, (error, stream) => (error ? reject(error) : resolve(stream)));
    });
    const decoder = new TextDecoder();
    for await (const chunk of chunks) {
      parser.write(decoder.decode(chunk, { stream: true }));
      await pace();
    }
    parser.close();
    return true;
  };
}
