import { RATE_LIMITED } from '../checks/status.ts';
import type { Result } from '../run/result.ts';
import { isHttp, parseUrl } from '../text/url.ts';
import { headerOf } from '../transport/message/message.ts';
import type { Address, Client } from './client.ts';

export interface AssetLinks {
  readonly apiUrl: URL;
  readonly publicUrl: URL | undefined;
}

type Send = (address: Address) => Promise<Result>;

/** Whether an address that the API gave may be asked: no local file, and no step down to http. */
export function isAsSafe(url: URL, api: URL): boolean {
  return isHttp(url) && (url.protocol === 'https:' || api.protocol === 'http:');
}

/** A private server redirects a stranger to its sign-in page, which comes with a 200. */
function isPage({ head }: Result): boolean {
  return /^text\/html/i.test((head && headerOf(head, 'content-type')) ?? '');
}

/** Ranges and retries each start from the first address, so the API is asked only where the file is. */
async function throughApi(url: URL, send: Send): Promise<Result> {
  const headers = [['Accept', 'application/octet-stream']] as const;
  const first = await send({ url, headers, values: { maxRedirects: 0, connections: 1 } });
  const location = first.error?.code === 'status' && first.head && headerOf(first.head, 'location');
  const storage = location ? parseUrl(location, url) : undefined;
  if (!storage || !isAsSafe(storage, url)) return first;
  const result = await send({ url: storage, headers });
  // The storage's address is signed for some minutes, and a long download may outlast them.
  const mayHaveExpired =
    result.attempts > 1 && result.error?.code === 'status' && !result.error.transient;
  return mayHaveExpired ? send({ url, headers }) : result;
}

/** The public link comes first, as it has no rate limit. Only the API serves a private asset. */
export async function fetchAsset(
  { apiUrl, publicUrl }: AssetLinks,
  client: Client,
  send: Send,
): Promise<Result> {
  if (!publicUrl) return throughApi(apiUrl, send);
  const open = await send({ url: publicUrl });
  const code = open.error?.code;
  const isSettled = !code || ['checksum', 'file', 'too-large'].includes(code);
  if (!client.hasCredentials || code === 'cancelled' || (isSettled && !isPage(open))) return open;
  client.log.info('The public link did not give the file; asking the API');
  const result = await throughApi(apiUrl, send);
  // Gitea and Forgejo have no such address in their API.
  const isNoHelp =
    result.head?.status === 404 || (result.error?.label === RATE_LIMITED && open.error?.transient);
  return open.error && isNoHelp ? open : result;
}
