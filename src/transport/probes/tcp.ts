import { portOf } from '../../text/url.ts';
import { dial } from '../connection/dial.ts';
import type { Context } from '../connection/network.ts';
import { Watchdog } from '../connection/watchdog.ts';
import { NO_HEADERS, type Request, type Response } from '../message/message.ts';

/** Succeeds when the port accepts a connection. */
export async function probeTcp(request: Request, context: Context): Promise<Response> {
  const { url } = request;
  const proxy = context.network.proxies.for(url);
  const watchdog = new Watchdog(url, proxy, context);
  try {
    await dial(url, portOf(url), proxy, watchdog, context);
  } finally {
    watchdog.end();
  }
  return {
    request,
    status: undefined,
    statusText: 'Port open',
    headers: NO_HEADERS,
    length: 0,
    read: () => Promise.resolve(),
    discard: () => undefined,
  };
}
