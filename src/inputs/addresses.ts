// The inputs that say where to connect, in place of a URL's host.
import { isIPv4, isIPv6 } from 'node:net';
import { LONGEST_SOCKET_PATH, reachablePath, type Resolution } from '../net/resolve.ts';
import { type Pair, parseUrl } from '../base/text/url.ts';
import { pairsBy, type Typed } from '../base/syntax/collections.ts';
import { inTrustedText } from '../base/templates/places.ts';
import type { Reader, Render } from '../base/templates/template.ts';
import { Invalid } from '../base/syntax/problems.ts';
import { parseLine, parsePath } from '../base/syntax/scalars.ts';
import { numbered } from '../base/templates/disguise.ts';

const FORMS = 'one "host=address" a line, such as app.example.com=203.0.113.7';
const ADDRESS = /^(\[.*\]|[\d.]+)$/;

/** A name or an address with an optional port. The host comes back as a URL spells it. */
function parseEndpoint(text: string): { host: string; port: number | undefined } | undefined {
  const [, typed = '', port] =
    /^(\[[\da-f:.]+\]|[\p{L}\p{M}\d_.-]+)(?::(\d+))?$/iu.exec(isIPv6(text) ? `[${text}]` : text) ??
    [];
  const host = parseUrl(`http://${typed}`)?.hostname;
  // The URL parser would make an address of "443" or "10.1".
  if (!host || (/^[\d.]+$/.test(host) && !isIPv4(typed))) return undefined;
  if (port && (Number(port) < 1 || Number(port) > 65_535)) return undefined;
  return { host, port: port ? Number(port) : undefined };
}

function parseResolution(name: string, address: string): Resolution {
  const isAny = /^\*(:|$)/.test(name);
  const from = parseEndpoint(isAny ? name.replace('*', 'any') : name);
  if (!from) throw new Invalid(`expected a host name with no wildcard, or * alone; write ${FORMS}`);
  if (!address) throw new Invalid('the address is empty; is the variable set?');
  const to = parseEndpoint(address);
  if (!to) throw new Invalid('expected one IP address or host name to connect to, and no URL');
  if (ADDRESS.test(from.host) && !ADDRESS.test(to.host))
    throw new Invalid(`the name comes first; write ${FORMS}`);
  return {
    host: isAny ? '*' : from.host.replace(/\.$/, ''),
    port: from.port,
    target: to.host,
    targetPort: to.port,
  };
}

/** `host=address`, `host: address`, or curl's `[+]host:port:address`. */
function splitLine(line: string): Pair {
  if (line.includes('://')) throw new Invalid(`expected hosts, not URLs; write ${FORMS}`);
  const [text, restore] = numbered(line);
  const [, name, address = ''] =
    /^\+?((?:\[[^\]]*\]|[^=:]+)(?::(?:\d+|\{\{[^}]*\}\}))?) ?[=:](.*)$/.exec(text) ?? [];
  if (!name) throw new Invalid(`expected ${FORMS}`);
  return [restore(name), restore(address)];
}

export function parseResolve(typed: Typed, reader: Reader): Render<Resolution[]> {
  const render = reader.lines(pairsBy(typed, splitLine), (pair, own) => {
    // The step's credentials go to the address, so no server may choose it.
    const [name, address] = pair.map((text) => own.text(text, (one) => one.trim(), inTrustedText));
    return (scope) => {
      const [from, to] = [name?.(scope), address?.(scope)];
      return from === undefined || to === undefined ? undefined : parseResolution(from, to);
    };
  });
  return (scope) => {
    const seen = new Map<string, string>();
    return render(scope)?.map((line) => {
      const [from, to] = [[line.host, line.port].join(), [line.target, line.targetPort].join()];
      if ((seen.get(from) ?? to) !== to)
        throw new Invalid(`${line.host} has another address already; keep one`);
      seen.set(from, to);
      return line;
    });
  };
}

const PIPE = /^(?:npipe:(?:\/\/)?)?[\\/]{2}[.?][\\/]pipe[\\/](.+)$/i;
/** Gives an absolute path. It takes the spellings of DOCKER_HOST too. */
export function parseUnixSocket(typed: string): string {
  const text = parseLine(typed);
  const pipe = PIPE.exec(text)?.[1];
  if (process.platform === 'win32') {
    if (pipe) return `\\\\.\\pipe\\${pipe}`;
    throw new Invalid('on Windows, expected a named pipe such as \\\\.\\pipe\\app');
  }
  if (pipe) throw new Invalid('a named pipe works on Windows only; give the path of a socket');
  const place = text.replace(/^unix:(\/\/)?/i, '');
  if (!place || /^\w+:\/\//.test(place))
    throw new Invalid('expected the path of a socket, such as /run/app.sock');
  if (place.startsWith('@')) throw new Invalid('an abstract socket is not supported; give a path');
  const path = parsePath(place);
  if (Buffer.byteLength(reachablePath(path)) <= LONGEST_SOCKET_PATH) return path;
  throw new Invalid(
    `a socket's path can have ${LONGEST_SOCKET_PATH} bytes at most; link to it from a shorter one`,
  );
}
