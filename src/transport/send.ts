import { isGrpc, isProbe } from '../text/url.ts';
import type { Context } from './connection/network.ts';
import { getFile } from './file.ts';
import { followRedirects } from './http/send.ts';
import type { Request, Response } from './message/message.ts';
import { probeTcp } from './probes/probe.ts';

/** Sends a request by its scheme, and gives the final response. FTP, gRPC and the databases load on first use. */
export async function send(request: Request, context: Context): Promise<Response> {
  context.signal.throwIfAborted();
  const { url } = request;
  if (url.protocol === 'file:') return getFile(request, context);
  if (url.protocol === 'ftp:') return (await import('./ftp/ftp.ts')).getFtp(request, context);
  if (url.protocol === 'tcp:') return probeTcp(request, context);
  if (isGrpc(url)) return (await import('./probes/grpc.ts')).probeGrpc(request, context);
  if (isProbe(url)) return (await import('./probes/database.ts')).probeDatabase(request, context);
  return followRedirects(request, context);
}
