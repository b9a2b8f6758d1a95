import type { Context } from './connection/network.ts';
import { getFile } from './file.ts';
import { followRedirects } from './http/send.ts';
import type { Request, Response } from './message/message.ts';
import { probeTcp } from './probes/probe.ts';

type Sender = (request: Request, context: Context) => Response | Promise<Response>;

const databases = () => import('./probes/database.ts');

/** Each scheme of `SCHEMES`. FTP and the databases are loaded when they are first used. */
const SENDERS: Readonly<Record<string, () => Sender | Promise<Sender>>> = {
  'ftp:': async () => (await import('./ftp/ftp.ts')).getFtp,
  'file:': () => getFile,
  'tcp:': () => probeTcp,
  'postgres:': async () => (await databases()).probePostgres,
  'postgresql:': async () => (await databases()).probePostgres,
  'mysql:': async () => (await databases()).probeMysql,
  'mariadb:': async () => (await databases()).probeMysql,
  'redis:': async () => (await databases()).probeRedis,
};

/** Sends a request by its scheme, and gives the final response. */
export async function send(request: Request, context: Context): Promise<Response> {
  context.signal.throwIfAborted();
  const sender = (await SENDERS[request.url.protocol]?.()) ?? followRedirects;
  return sender(request, context);
}
