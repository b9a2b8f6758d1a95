import type { Socket } from 'node:net';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, type FTPContext, FTPError, type FTPResponse } from 'basic-ftp';
// Every socket must come from our `connect`, so we open the data connection and need these parsers.
import { parseEpsvResponse, parsePasvResponse } from 'basic-ftp/dist/transfer.js';
import { messageOf, TaskError } from '../../base/errors.ts';
import { breathe } from '../../base/scope.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { BodyReader } from '../../net/connection/body-reader.ts';
import { dial, routeTo } from '../../net/connection/connect.ts';
import { explain, truncated } from '../../net/connection/explain.ts';
import type { Context } from '../../net/connection/network.ts';
import { Watchdog } from '../../net/connection/watchdog.ts';
import { sendHop } from '../../net/http/send.ts';
import { bareHead, type Request, type Response } from '../../net/message/message.ts';
import { type Proxy, readsRequests, showProxy } from '../../net/proxy.ts';
import type { Log } from '../../secrets/log.ts';

/** How long the EPSV port may stay silent, as it does behind a firewall that knows only PASV. */
const EPSV_PATIENCE_MS = 5000;

/** Resolves to undefined if the server does not know or refuses the command. */
function optional<T>(command: Promise<T>): Promise<T | undefined> {
  return command.catch((error: unknown) => {
    if (error instanceof FTPError) return undefined;
    throw error;
  });
}

/** Opens the data connection to `peer`, by EPSV, or by PASV if that is unknown or its port is blocked. */
async function openDataConnection(
  ftp: FTPContext,
  peer: URL,
  watchdog: Watchdog,
  context: Context,
): Promise<FTPResponse> {
  const { proxy } = watchdog;
  const dialPort = (port: number, watcher: Watchdog): Promise<Socket> =>
    dial(routeTo({ url: peer }, proxy, context, port), watcher, context);
  const adopt = async (socket: Socket, reply: FTPResponse): Promise<FTPResponse> => {
    // The SOCKS library sets its socket flowing a moment later, which would lose early data.
    await breathe(context.signal);
    ftp.dataSocket = socket.pause();
    return reply;
  };
  // The host in a PASV reply is ignored: a server must not steer us to another machine.
  const usePasv = async (reply: FTPResponse): Promise<FTPResponse> =>
    adopt(await dialPort(parsePasvResponse(reply.message).port, watchdog), reply);

  const extended = await optional(ftp.request('EPSV'));
  if (!extended) return usePasv(await ftp.request('PASV'));

  // This try may fail without ending the exchange, whose own watchdog minds the silence.
  const trial = new Watchdog(peer, proxy, context);
  trial.holding = true;
  watchdog.onEnd(() => {
    trial.end();
  });
  const dialing = (async () => dialPort(parseEpsvResponse(extended.message), trial))();
  const patience = Math.min(
    EPSV_PATIENCE_MS,
    (context.network.settings.idleTimeout || Infinity) / 2,
  );
  const socket = await Promise.race([
    dialing.catch(() => undefined),
    sleep(patience, undefined, { ref: false }),
  ]);
  if (socket) return adopt(socket, extended);

  const passive = await optional(ftp.request('PASV'));
  if (!passive) return adopt(await dialing, extended);
  trial.end();
  return usePasv(passive);
}

const LOGIN_HINT = 'Check `username` and `password`.';
const PATH_HINT = 'Check the path; it starts in the login folder, and %2F starts it at the root.';

function explainFtp(error: unknown, url: URL, log: Log): TaskError {
  if (error instanceof TaskError) return error;
  const reply = log.quote(messageOf(error));
  if (!(error instanceof FTPError)) return explain(new Error(reply), url);
  if (error.code === 530 || error.code === 332) {
    return new TaskError('auth', `The FTP server refused the login: ${reply}`, {
      hint: LOGIN_HINT,
    });
  }
  if (error.code === 550) {
    return new TaskError('not-found', `The FTP server cannot give ${showUrl(url)}: ${reply}`, {
      hint: PATH_HINT,
    });
  }
  return new TaskError('network', `The FTP server answered: ${reply}`, {
    hint:
      error.code < 500
        ? 'It calls this temporary; `retries` tries again.'
        : 'It must allow binary downloads in passive mode.',
    transient: error.code < 500,
  });
}

async function getThroughGateway(
  request: Request,
  context: Context,
  proxy: Proxy,
): Promise<Response> {
  // Without the type code of RFC 1738, Squid fetches a .txt file as text and rewrites its line ends.
  const url = new URL(request.url);
  url.pathname = url.pathname.replace(/(;type=i)?$/i, ';type=i');
  const response = await sendHop({ ...request, url }, context);
  const { status = 0 } = response;
  if (status === 200) return { ...response, request, status: undefined, statusText: 'Transferred' };
  response.discard();
  const message = `The proxy ${showProxy(proxy)} answered ${status} for ${showUrl(request.url)}`;
  if (status === 404) throw new TaskError('not-found', message, { hint: PATH_HINT });
  if (status === 401) throw new TaskError('auth', message, { hint: LOGIN_HINT });
  throw new TaskError('proxy', message, {
    hint: 'Check the login, that the FTP server is up, and that the proxy allows FTP.',
    transient: status >= 500,
  });
}

/** Logs in, and sets the client up to make its data connection the way that it made this one. */
async function logIn(
  { url, auth }: Request,
  watchdog: Watchdog,
  context: Context,
): Promise<Client> {
  const client = new Client(0);
  const { ftp } = client;
  const { proxy } = watchdog;
  watchdog.onEnd(() => {
    client.close();
  });
  ftp.log = (line) => {
    watchdog.touch();
    context.log.detail(context.log.quote(line.trim().replace(/^> USER .*/, '> USER ***')));
  };
  ftp.socket = await dial(routeTo({ url }, proxy, context), watchdog, context);
  watchdog.touch('waiting for the response');
  await ftp.handle(undefined, (greeting, settings) => {
    if (greeting instanceof Error) settings.reject(greeting);
    else if (greeting.code >= 200) settings.resolve(greeting);
  });
  const login = auth && 'login' in auth ? auth.login : undefined;
  await client.login(login?.username ?? 'anonymous', login?.password ?? 'anonymous@');
  await client.send('TYPE I');
  await optional(client.send('OPTS UTF8 ON'));

  // A name may have several addresses, of which only this one waits for the data connection.
  const peer = new URL(url);
  const address = proxy ? undefined : ftp.socket.remoteAddress;
  if (address) peer.hostname = address.includes(':') ? `[${address}]` : address;
  client.prepareTransfer = () => openDataConnection(ftp, peer, watchdog, context);
  return client;
}

export async function getFtp(request: Request, context: Context): Promise<Response> {
  const { url } = request;
  const proxy = context.network.proxies.for(request);
  if (proxy && readsRequests(proxy)) return getThroughGateway(request, context, proxy);

  const watchdog = new Watchdog(url, proxy, context);
  const path = decodePercent(url.pathname.slice(1).replace(/;type=i$/i, ''));
  const guarded = <T>(work: Promise<T>): Promise<T> =>
    watchdog.guard(work).catch((error: unknown) => {
      watchdog.end();
      throw explainFtp(error, url, context.log);
    });
  const client = await guarded(logIn(request, watchdog, context));
  const length = await guarded(optional(client.size(path)));

  const data = new PassThrough();
  const reader = new BodyReader(data, watchdog);
  data.on('error', () => undefined);
  const transfer = async (): Promise<void> => {
    watchdog.touch('reading the body');
    try {
      await client.downloadTo(data, path);
    } catch (error) {
      const brokeOff = reader.received > 0 || (error instanceof FTPError && error.code === 426);
      watchdog.fail(
        brokeOff ? truncated(reader.received, length) : explainFtp(error, url, context.log),
      );
    }
  };
  return {
    ...bareHead(request, 'Transferred', length),
    read: async (consume) => {
      const transferred = transfer();
      await reader.read(consume);
      if (!watchdog.ended) await watchdog.guard(transferred);
      if (length !== undefined && reader.received !== length)
        watchdog.fail(truncated(reader.received, length));
      await watchdog.finish();
    },
    discard: reader.discard,
  };
}
