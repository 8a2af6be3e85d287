/** What serving many workspaces needs from the operator. */
export interface OAuthSettings {
  clientId: string;
  clientSecret: string;
  encryptionKey: string;
  /** The key that `encryptionKey` replaces. */
  oldEncryptionKey: string | undefined;
  /** Ids of workspaces and of Enterprise Grid organisations. Undefined allows all. */
  allowed: string[] | undefined;
  apiUrl: string | undefined;
}

export function isAllowed(
  { allowed }: OAuthSettings,
  { workspaceId, enterpriseId }: { workspaceId: string; enterpriseId: string | null },
): boolean {
  return allowed?.some((id) => id === workspaceId || id === enterpriseId) ?? true;
}
