import type { Environment } from '../base/environment.ts';
import { asTaskError, TaskError } from '../base/errors.ts';
import { MiB } from '../base/limits.ts';
import { pause } from '../base/scope.ts';
import { parseJson } from '../base/text/json.ts';
import { parseUrl, withQuery } from '../base/text/url.ts';
import { isSuccess, type Request } from './message/message.ts';
import { type Context, Network } from './connection/network.ts';
import { sendHop } from './http/send.ts';
import { readToMemory } from './body.ts';

const PAUSES_MS = [50, 250, 1000, 4000];

function noToken(cause: string, transient = false): TaskError {
  return new TaskError('auth', `GitHub gave no OIDC token (${cause})`, {
    hint: 'Check that the job has the permission "id-token: write".',
    transient,
  });
}

async function askOnce(request: Request, context: Context): Promise<string> {
  const response = await sendHop(request, context);
  const { status = 0 } = response;
  const body = await readToMemory(response, { limit: MiB });
  if (!isSuccess(response)) throw noToken(`status ${status}`, status >= 502 && status <= 504);
  const answer = parseJson(body?.toString() ?? '');
  const token = typeof answer === 'object' && answer && 'value' in answer ? answer.value : '';
  if (typeof token === 'string' && /^[!-~]+$/.test(token)) return token;
  throw noToken('no usable answer');
}

/** Where the job asks for its OIDC tokens, and with what. Throws if it may not. */
export function tokenService(env: Environment): { url: URL; token: string } {
  const { ACTIONS_ID_TOKEN_REQUEST_URL: address = '', ACTIONS_ID_TOKEN_REQUEST_TOKEN: token } = env;
  const url = parseUrl(address);
  if (url && token) return { url, token };
  if (env.GITHUB_ACTIONS === 'true')
    throw new TaskError('auth', 'This job may not ask for an OIDC token', {
      hint: 'Add "id-token: write" to its permissions. A pull request from a fork never gets one.',
    });
  throw new TaskError('auth', 'Only a job of GitHub Actions can ask for an OIDC token', {
    hint: 'There it needs the permission "id-token: write". Elsewhere, get a token yourself and pass it in `token` or `vars`.',
  });
}

/** Asks the runner's token service for the job's OIDC token. */
export async function fetchIdToken(audience: string | undefined, step: Context): Promise<string> {
  const { env } = step.network;
  const { url, token } = tokenService(env);
  step.log.secrets.addCredential(token);
  // The step's `proxy`, `resolve` and `insecure` are about its own server, not about GitHub.
  const settings = {
    ...step.network.settings,
    proxy: undefined,
    resolve: undefined,
    headers: [],
    insecure: false,
  };
  const context = {
    ...step,
    network: new Network(settings, env, step.log, { idToken: fetchIdToken }),
  };
  const request: Request = {
    method: 'GET',
    url: withQuery(url, audience ? [['audience', audience]] : []),
    headers: [['Accept', 'application/json']],
    auth: { scheme: 'bearer', token },
    offersCertificate: false,
  };
  for (let tries = 0; ; tries++) {
    try {
      return await askOnce(request, context);
    } catch (thrown) {
      step.signal.throwIfAborted();
      const error = asTaskError(thrown);
      const pauseMs = PAUSES_MS[tries];
      if (error.transient && pauseMs) await pause(pauseMs, step.signal);
      else if (error.code === 'auth') throw error;
      else throw noToken(error.message).with({ hint: error.hint });
    }
  }
}
