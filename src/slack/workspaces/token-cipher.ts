import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const ALGORITHM = 'aes-256-gcm';
const OPTIONS = { authTagLength: 16 };

/** A key of its own for each use of one secret. */
export function deriveKey(secret: string, use: string): Buffer {
  return Buffer.from(hkdfSync('sha256', secret, 'hoststand', use, 32));
}

/** Encrypts bot tokens. Each is tied to its workspace, and can't be read from another's row. */
export class TokenCipher {
  readonly #key: Buffer;

  constructor(secret: string) {
    this.#key = deriveKey(secret, 'bot tokens');
  }

  encrypt(token: string, workspaceId: string): string {
    const nonce = randomBytes(12);
    const cipher = createCipheriv(ALGORITHM, this.#key, nonce, OPTIONS);
    cipher.setAAD(Buffer.from(workspaceId));
    const body = Buffer.concat([cipher.update(token), cipher.final()]);
    return [nonce, cipher.getAuthTag(), body].map((part) => part.toString('base64url')).join('.');
  }

  /** Undefined if it was encrypted with another key, or has been changed. */
  decrypt(stored: string, workspaceId: string): string | undefined {
    const [nonce, tag, body] = stored.split('.').map((part) => Buffer.from(part, 'base64url'));
    if (!nonce || !tag || !body) return undefined;
    try {
      const decipher = createDecipheriv(ALGORITHM, this.#key, nonce, OPTIONS);
      decipher.setAAD(Buffer.from(workspaceId)).setAuthTag(tag);
      return Buffer.concat([decipher.update(body), decipher.final()]).toString();
    } catch {
      return undefined;
    }
  }
}
