import type { InputSource } from '../inputs/declare.ts';
import { parseUrl, sameOrigin } from '../text/url.ts';

export const PUBLIC_API = 'https://api.github.com';

/** A runner passes a default as it does a typed value, so `action.yml` puts this after the job's token. */
export const JOB_TOKEN_MARK = '(default)';

export function isJobToken(typed: InputSource): boolean {
  return typed('token').endsWith(JOB_TOKEN_MARK);
}

/** The same inputs, with the token as it is to be sent. */
export function unmarked(typed: InputSource): InputSource {
  return (name) =>
    name === 'token' && isJobToken(typed)
      ? typed(name).slice(0, -JOB_TOKEN_MARK.length)
      : typed(name);
}

/** Whether the API is that of the server which runs the job, and so made its token. */
export function isJobsOwn(api: URL): boolean {
  const { GITHUB_API_URL: own = '', GITHUB_SERVER_URL: site = '' } = process.env;
  const isPublic = !site || parseUrl(site)?.host === 'github.com';
  const home = parseUrl(own || (isPublic ? PUBLIC_API : site));
  return home !== undefined && sameOrigin(api, home);
}
