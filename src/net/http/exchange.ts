// @actions/http-client only sends one request: its redirects, proxies and timeouts break our rules.
import { isUtf8 } from 'node:buffer';
import http, {
  type ClientRequest,
  type IncomingMessage,
  type OutgoingHttpHeaders,
  type RequestOptions,
} from 'node:http';
import { Readable } from 'node:stream';
import { HttpClient } from '@actions/http-client';
import { systemCode, TaskError } from '../../base/errors.ts';
import { KiB, LIMITS } from '../../base/limits.ts';
import { addressOf, type Pair } from '../../base/text/url.ts';
import { Agents, type RouteAgent } from '../connection/agents.ts';
import { BodyReader } from '../connection/body-reader.ts';
import { explainRoute, routeTo, routeToProxy } from '../connection/connect.ts';
import {
  explain,
  explainProxy,
  oversized,
  proxyRefusal,
  truncated,
} from '../connection/explain.ts';
import type { Context } from '../connection/network.ts';
import { socketOf } from '../connection/tunnel.ts';
import { Watchdog } from '../connection/watchdog.ts';
import { keepReadingAfterBrokenPipe } from '../internals.ts';
import {
  type Body,
  type Headers,
  isSuccess,
  type Request,
  type Response,
  withDefaults,
} from '../message/message.ts';
import {
  headersFor,
  isProxyAuthorization,
  type Proxy,
  readsRequests,
  showProxy,
} from '../proxy.ts';
import { FramingCheck, framingOf } from './framing.ts';
import { logRequest, logResponse } from './header-log.ts';
import { sendBody } from './upload.ts';

const NON_ASCII = /[^ -~\t]/;

/** Node takes a header as one byte a character; ours are UTF-8. */
export function outgoingHeaders(pairs: readonly Pair[]): OutgoingHttpHeaders {
  const grouped = new Map<string, [name: string, values: string[]]>();
  for (const [name, value] of pairs) {
    const group = grouped.get(name.toLowerCase()) ?? [name, []];
    group[1].push(NON_ASCII.test(value) ? Buffer.from(value).toString('latin1') : value);
    grouped.set(name.toLowerCase(), group);
  }
  return Object.fromEntries(
    Array.from(grouped, ([key, [name, values]]) => [
      name,
      values.length === 1 || key === 'cookie' || key === 'host' ? values.join('; ') : values,
    ]),
  );
}

function fromWire(text: string): string {
  if (!NON_ASCII.test(text)) return text;
  const bytes = Buffer.from(text, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : text;
}

function incomingHeaders({ rawHeaders }: IncomingMessage): Headers {
  const headers = Object.create(null) as Record<string, string[] | undefined>;
  for (let at = 0; at < rawHeaders.length; at += 2) {
    (headers[rawHeaders[at]?.trim().toLowerCase() ?? ''] ??= []).push(
      fromWire(rawHeaders[at + 1] ?? ''),
    );
  }
  return headers;
}

/** Only its single exchange is used. Redirects, retries, proxies and timeouts are ours. */
const client = new HttpClient(undefined, [], { socketTimeout: 2 ** 31 - 1 });

const STALE_CONNECTION = new TaskError(
  'network',
  'The server closed the connection as it was reused',
);

/** Whether the proxy reads the request itself, rather than opening a tunnel for it. */
function isForwarded(url: URL, proxy: Proxy | undefined): proxy is Proxy {
  return proxy !== undefined && readsRequests(proxy) && url.protocol !== 'https:';
}

function agentFor(request: Request, proxy: Proxy | undefined, context: Context): RouteAgent {
  const { url, offersCertificate } = request;
  const { network, agents } = context;
  const tls = url.protocol === 'https:' ? network.trust.forServer(offersCertificate) : undefined;
  const route = { ...routeTo(request, proxy, context), tls };
  return agents.for(isForwarded(url, proxy) ? routeToProxy(proxy, context) : route);
}

/** Opens connections for the requests that are about to go to an origin, unless a proxy is between. */
export function openAhead(url: URL, amount: number, context: Context): void {
  const request = { method: 'PUT', url, headers: [], offersCertificate: true };
  if (!context.network.proxies.for(request))
    agentFor(request, undefined, context).openAhead(amount);
}

function optionsFor({ url, method, headers }: Request, proxy: Proxy | undefined): RequestOptions {
  // The proxy's login goes only where the server cannot see it.
  const own = headers.filter((header) => !(proxy && isProxyAuthorization(header)));
  const forProxy = isForwarded(url, proxy) ? headersFor(proxy) : [];
  return {
    method,
    path: isForwarded(url, proxy) ? url.href : url.pathname + url.search,
    headers: outgoingHeaders(withDefaults(own, [['Host', url.host], ...forProxy])),
    maxHeaderSize: LIMITS.headerBytes,
    // `FramingCheck` refuses what this must not let through.
    insecureHTTPParser: true,
  };
}

/** One request and its response, on one connection. */
class Exchange {
  readonly #request: Request;
  readonly #watchdog: Watchdog;
  readonly #agent: RouteAgent;
  readonly #framing: FramingCheck;
  /** If there is a body, this resolves when its last byte is on its way. */
  #sent: Promise<void> | undefined;
  #incoming: { message: IncomingMessage; reader: BodyReader; response: Response } | undefined;

  constructor(request: Request, agent: RouteAgent, watchdog: Watchdog) {
    this.#request = request;
    this.#watchdog = watchdog;
    this.#agent = agent;
    this.#framing = new FramingCheck(request.url, (error) => {
      watchdog.fail(error);
      this.#incoming?.reader.stop();
    });
  }

  start(context: Context): Promise<Response> {
    const { url, body } = this.#request;
    const watchdog = this.#watchdog;
    const options = { ...optionsFor(this.#request, watchdog.proxy), agent: this.#agent, watchdog };
    // The client does not hand out its request, except to the module that it asks to make one.
    let outgoing: ClientRequest;
    const request = (given: RequestOptions, onMessage: (message: IncomingMessage) => void) => {
      outgoing = http.request(given, onMessage);
      this.#watch(outgoing);
      if (body?.length) this.#sent = this.#send(outgoing, body, context);
      return outgoing;
    };
    const info = { options, parsedUrl: url, httpModule: { request } as typeof http };
    // A stream that never ends keeps the client from ending a request whose body we write.
    const silence = body?.length ? new Readable({ read: () => undefined }) : null;
    return new Promise((resolve, reject) => {
      client.requestRawWithCallback(info, silence, (_error, answer) => {
        try {
          if (answer) resolve(this.#receive(answer.message, outgoing));
        } catch (error) {
          watchdog.fail(error);
        }
      });
      watchdog.failure.catch(reject);
    });
  }

  #send(outgoing: ClientRequest, body: Body, context: Context): Promise<void> {
    return new Promise((resolve) => {
      outgoing.once('socket', (socket) => {
        keepReadingAfterBrokenPipe(socketOf(socket));
        sendBody(outgoing, body, this.#watchdog, context).then(() => {
          if (outgoing.writableEnded) resolve();
        }, this.#watchdog.fail);
      });
    });
  }

  #watch(outgoing: ClientRequest): void {
    const watchdog = this.#watchdog;
    const { url } = this.#request;
    let interim = 0;
    outgoing.maxHeadersCount = 0;
    outgoing.on('socket', (socket) => {
      this.#framing.watch(outgoing, socket);
      const ready = (): void => {
        watchdog.touch(this.#sent ? 'sending the body' : 'waiting for the response');
      };
      const connected = (): void => {
        watchdog.pendingProxy = undefined;
        if (this.#agent.handshakeOf(socket)?.once('secureConnect', ready))
          watchdog.touch('making the TLS handshake');
        else ready();
      };
      if (socket.connecting) socket.once('connect', connected);
      else connected();
    });
    outgoing.on('finish', () => {
      if (!this.#incoming) watchdog.touch('waiting for the response');
    });
    outgoing.on('information', () => {
      watchdog.touch();
      if (++interim <= LIMITS.interimResponses) return;
      const message = `${addressOf(url)} sent over ${LIMITS.interimResponses} interim (1xx) responses`;
      const hint =
        'It never came to a final answer; the fault is in the server or a proxy before it.';
      watchdog.fail(new TaskError('too-large', message, { hint }));
    });
    outgoing.on('error', (error) => {
      this.#onError(error, outgoing.reusedSocket);
    });
    outgoing.on('close', () => {
      if (!this.#incoming) watchdog.fail(explain(new Error('it closed without a response'), url));
      else if (this.#incoming.message.complete)
        this.#onEarlyClose(this.#incoming.response, outgoing);
    });
    watchdog.onEnd(() => {
      const message = this.#incoming?.message;
      if (message?.complete && outgoing.writableEnded) message.resume();
      else outgoing.destroy();
    });
  }

  #onError(error: Error, wasReused: boolean): void {
    const { url, unixSocket } = this.#request;
    const { fail, proxy, pendingProxy } = this.#watchdog;
    const isGarbled = systemCode(error).startsWith('HPE_');
    if (this.#incoming) {
      const { message, reader, response } = this.#incoming;
      // Bytes after a body's declared end mean that its length was wrong.
      if (/^HPE_.*OVERFLOW/.test(systemCode(error)))
        fail(oversized(url, 'trailers or chunk headers'));
      else if (isGarbled && !(message.complete && response.length === 0)) fail(explain(error, url));
      else if (!message.complete) fail(truncated(reader.received, response.length));
      return;
    }
    const explained = explain(error, url, unixSocket);
    const culprit = explained.code === 'tls' && isForwarded(url, proxy) ? proxy : pendingProxy;
    if (culprit) fail(explainProxy(error, url, culprit));
    else fail(wasReused && explained.label === 'reset' ? STALE_CONNECTION : explained);
  }

  /** A success for a body that the server did not take would be a false one. */
  #onEarlyClose(response: Response, outgoing: ClientRequest): void {
    if (!this.#sent || !isSuccess(response)) return;
    setImmediate(() => {
      if (outgoing.writableEnded) return;
      const message = `${addressOf(this.#request.url)} answered ${response.status ?? ''} and closed before it had the whole body`;
      const hint = 'Check that this URL takes uploads.';
      this.#watchdog.fail(new TaskError('network', message, { hint }));
    });
  }

  #receive(message: IncomingMessage, outgoing: ClientRequest): Response {
    const watchdog = this.#watchdog;
    const { url } = this.#request;
    const reader = new BodyReader(message, watchdog);
    const { statusCode: status = 0, statusMessage = '' } = message;
    const headers = incomingHeaders(message);
    const framing = framingOf(this.#request, status, headers);
    const { length, isContradictory } = framing;
    const { socket } = message;
    if (isContradictory) message.once('end', () => socket.destroy());
    if (outgoing.reusedSocket || /keep-alive/i.test(String(headers.connection)))
      this.#agent.noteKeptAlive(socket);
    const response: Response = {
      request: this.#request,
      status,
      statusText: fromWire(statusMessage),
      headers,
      length,
      certificateExpiry: url.protocol === 'https:' ? this.#agent.expiryOf(socket) : undefined,
      read: async (consume) => {
        await reader.read(consume);
        this.#framing.endBody();
        if (isContradictory && length !== undefined && reader.received !== length)
          watchdog.fail(truncated(reader.received, length));
        if (this.#sent && isSuccess(response) && !watchdog.ended) await watchdog.guard(this.#sent);
        // On Windows a reply may overtake the news that the request was written, which frees the connection.
        const isFreeing =
          outgoing.writableEnded && !outgoing.writableFinished && !outgoing.destroyed;
        if (isFreeing && !watchdog.ended)
          await watchdog.guard(new Promise((resolve) => outgoing.once('close', resolve)));
        await watchdog.finish();
      },
      discard: reader.discard,
    };
    message.on('error', () => {
      if (!message.complete || !message.readableEnded)
        watchdog.fail(truncated(reader.received, response.length));
    });
    this.#incoming = { message, reader, response };
    watchdog.touch('reading the body');
    this.#framing.startBody(message, framing);
    return response;
  }
}

/** Whether a request goes out in one write, so that no answer can come while it is being sent. */
function isBrief({ body }: Request): boolean {
  return !body || (body.parts.length <= 1 && body.length <= 64 * KiB);
}

/** Makes one HTTP exchange; for `ftp:`, with the web proxy. It follows no redirect. */
export async function exchangeHttp(
  request: Request,
  proxy: Proxy | undefined,
  context: Context,
  mayReuse = true,
): Promise<Response> {
  const { url, method, body } = request;
  const { log, signal } = context;
  // Only a request that is safe to repeat may risk a connection that the server has just closed.
  const isRepeatable = method === 'PUT' || ((method === 'GET' || method === 'HEAD') && !body);
  const takesFresh = !isRepeatable && context.sharesConnections && isBrief(request);
  const ownAgents = mayReuse && (isRepeatable || takesFresh) ? undefined : new Agents();
  const agent = agentFor(request, proxy, { ...context, agents: ownAgents ?? context.agents });
  signal.throwIfAborted();
  const way = proxy ? showProxy(proxy) : request.unixSocket;
  logRequest(request, way ? `through ${way}` : 'direct', log);

  const watchdog = new Watchdog(url, proxy, context);
  watchdog.onEnd(() => ownAgents?.close());
  try {
    if (takesFresh) agent.keepOnlyFresh();
    const response = await new Exchange(request, agent, watchdog).start(context);
    logResponse(response, log);
    if (response.status === 407 && isForwarded(url, proxy)) throw proxyRefusal(407, url, proxy);
    return response;
  } catch (error) {
    watchdog.end();
    // A body may be what made the server hang up, so it goes only once more, on a new connection.
    if (error === STALE_CONNECTION && isRepeatable)
      return exchangeHttp(request, proxy, context, !body);
    throw explainRoute(error, request, context);
  }
}
