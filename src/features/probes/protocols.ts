// The protocols that few steps speak, which load together on first use.
import { isGrpc } from '../../base/text/url.ts';
import type { Context } from '../../net/connection/network.ts';
import type { Request, Response } from '../../net/message/message.ts';
import { getFtp } from '../ftp/ftp.ts';
import { probeDatabase } from './database.ts';
import { probeGrpc } from './grpc.ts';

export { checkParameters } from './postgres.ts';

export function sendOther(request: Request, context: Context): Promise<Response> {
  if (request.url.protocol === 'ftp:') return getFtp(request, context);
  return (isGrpc(request.url) ? probeGrpc : probeDatabase)(request, context);
}
