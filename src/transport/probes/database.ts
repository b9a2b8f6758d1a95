import { TaskError } from '../../errors.ts';
import { addressOf } from '../../text/url.ts';
import type { Context } from '../connection/network.ts';
import type { Request, Response } from '../message/message.ts';
import { askMysql } from './mysql.ts';
import { askPostgres } from './postgres.ts';
import { probe } from './probe.ts';
import { askRedis } from './redis.ts';
import { Conversation, type Verdict } from './conversation.ts';

type Ask = (conversation: Conversation, request: Request, context: Context) => Promise<Verdict>;

function failure(verdict: Verdict, name: string, address: string, context: Context): TaskError {
  if (!('reason' in verdict)) {
    return new TaskError('network', `${address} answers, but not as ${name} does`, {
      hint: 'Check the scheme and the port.',
      transient: false,
      label: 'garbled',
    });
  }
  const reason = context.log.quote(verdict.reason).replace(/\.$/, '');
  if (verdict.is === 'barred') {
    return new TaskError('auth', `${name} at ${address} turns this machine away: ${reason}`, {
      hint: 'Have the server allow connections from this machine.',
    });
  }
  return new TaskError('connect', `${name} at ${address} is not ready: ${reason}`, {
    hint: "Check the port and the server's log; `waitFor` waits for it.",
    label: 'not ready',
  });
}

/** A sender that succeeds when the server says, in its own protocol, that it is ready. */
function prober(name: string, ask: Ask) {
  return (request: Request, context: Context): Promise<Response> =>
    probe(request, context, async (socket, watchdog) => {
      watchdog.touch(`waiting for an answer from ${name}`);
      const verdict = await ask(new Conversation(socket, watchdog), request, context);
      if (verdict.is !== 'ready') throw failure(verdict, name, addressOf(request.url), context);
      return { statusText: verdict.note ? `Ready (it ${verdict.note})` : 'Ready' };
    });
}

export const probePostgres = prober('PostgreSQL', askPostgres);
export const probeMysql = prober('MySQL', askMysql);
export const probeRedis = prober('Redis', askRedis);
