import { isHttp } from '../text/url.ts';
import { givenBody } from './body.ts';
import { paramsAndQuery, type Verb } from './verb.ts';

export const get: Verb = {
  check(settings, given, problems) {
    const other = settings.url.find((url) => !isHttp(url));
    for (const name of ['body', 'uploadFile', 'files'] as const) {
      if (other && given.has(name)) problems.add(name, `cannot be sent to a ${other.protocol} URL`);
    }
  },
  query: paramsAndQuery,
  body: givenBody,
};
