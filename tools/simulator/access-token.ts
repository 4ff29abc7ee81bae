/** Whom the simulator gave a token to. */
export interface Bearer {
  readonly user: string;
  /** The token came with a request inside a session (REM-2). */
  readonly inSession: boolean;
}

export function accessToken(user: string, inSession: boolean): string {
  return Buffer.from(JSON.stringify([user, inSession])).toString('base64url');
}

export function bearerOf(authorization = ''): Bearer | undefined {
  try {
    const token = Buffer.from(authorization.replace('Bearer ', ''), 'base64url').toString();
    const [user, inSession] = JSON.parse(token) as [string, boolean];
    return { user, inSession };
  } catch {
    return undefined;
  }
}
