/** What a server's words mean for the gate. */
export type Verdict =
  | { readonly is: 'ready'; readonly note?: string }
  /** `busy` may pass by itself. `barred` is about this client, whatever its login. */
  | { readonly is: 'busy' | 'barred'; readonly reason: string }
  | { readonly is: 'foreign' };

/** Reads all that has come since the last reply. It gives nothing while that is not enough. */
export type Parser<T> = (bytes: Buffer) => T | undefined;

export const READY = { is: 'ready' } as const;
export const WANTS_LOGIN = { is: 'ready', note: 'wants a login' } as const;
export const FOREIGN = { is: 'foreign' } as const;

/** No reply that a probe waits for comes near this. */
export const LONGEST_REPLY = 16_384;
