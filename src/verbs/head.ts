import { needsBody, needsSize } from '../conditions/condition.ts';
import { checkHttpOnly, paramsAndQuery, type Verb } from './verb.ts';

export const head: Verb = {
  check(settings, given, problems) {
    checkHttpOnly(settings, problems);
    const noBody = 'a HEAD response has no body; use GET';
    for (const name of ['dest', 'destinationProperty', 'extract', 'checksum'] as const) {
      if (given.has(name)) problems.add(name, noBody);
    }
    for (const name of ['expect', 'abortIf', 'capture'] as const) {
      if (settings[name].some(needsBody)) problems.add(name, noBody);
      else if (settings[name].some(needsSize))
        problems.add(name, `${noBody}, or check header Content-Length`);
    }
    for (const name of ['body', 'uploadFile', 'files'] as const) {
      if (given.has(name)) problems.add(name, 'a HEAD request has no body; use POST or PUT');
    }
  },
  query: paramsAndQuery,
  body: () => Promise.resolve(undefined),
};
