import { Rejection } from './rejection.js';
import { newId } from './new-id.js';

interface Consent {
  userId: string;
  scopes: string[];
  redirectUri: string | undefined;
}

/** The app's installation in one workspace: its token, and the codes that can be exchanged for it. */
export class AppInstallation {
  /** Stays the same across installs, until the app is uninstalled. */
  botToken = newId('xoxb-');
  readonly #revoked = new Set<string>();
  readonly #codes = new Map<string, Consent>();

  /** Whether this token or code came from this workspace. */
  issued(secret: unknown): boolean {
    const text = String(secret);
    return text === this.botToken || this.#revoked.has(text) || this.#codes.has(text);
  }

  isRevoked(token: unknown): boolean {
    return this.#revoked.has(String(token));
  }

  revoke(): void {
    this.#revoked.add(this.botToken);
    this.botToken = newId('xoxb-');
  }

  issueCode(consent: Consent): string {
    const code = newId('code.');
    this.#codes.set(code, consent);
    return code;
  }

  /** A code works once, and only with the redirect address that it was issued for. */
  spendCode(code: string, redirectUri: string | undefined): Consent {
    const consent = this.#codes.get(code);
    if (!consent) throw new Rejection('invalid_code');
    if (consent.redirectUri !== redirectUri) throw new Rejection('bad_redirect_uri');
    this.#codes.delete(code);
    return consent;
  }
}
