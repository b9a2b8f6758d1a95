import { needsBody, needsSize } from '../conditions/condition.ts';
import { unwritable } from '../inputs/files.ts';
import { asksForParts, declaredType } from '../inputs/headers.ts';
import type { Settings } from '../inputs/settings.ts';
import type { InputName } from '../inputs/table.ts';
import type { Problems } from '../syntax/problems.ts';
import { isHttp, type Pair } from '../text/url.ts';
import type { Body } from '../transport/message/message.ts';
import { formBody, givenBody } from './body.ts';

/** What one method allows, and what it sends. */
interface Verb {
  check(settings: Settings, given: ReadonlySet<InputName>, problems: Problems): void;
  /** The pairs that are appended to the URL's query. */
  query(settings: Settings): readonly Pair[];
  /** Called for each attempt, so that a file's length is current. */
  body(settings: Settings): Promise<Body | undefined>;
}

/** The rules for every method but GET. */
function checkHttpOnly(settings: Settings, problems: Problems): void {
  const other = settings.url.find((url) => !isHttp(url));
  if (other) {
    problems.add(
      'url',
      `${settings.method} needs http: or https:; ${other.protocol} works with GET only`,
    );
  }
  if (settings.mirrors.length > 0)
    problems.add('mirrors', `works with GET only, not ${settings.method}`);
  // Such a request may not be repeatable, so its answer must have somewhere to go before it is sent.
  const obstacle = settings.dest && unwritable(settings.dest);
  if (obstacle) problems.add('dest', obstacle);
  if (settings.useTimestamp) problems.warnings.add('`useTimestamp` works with GET only.');
}

/** For methods whose `params` belong in the URL. */
function paramsAndQuery({ params = [], query = [], files, uploadFile }: Settings): readonly Pair[] {
  return (files ?? uploadFile) ? query : [...params, ...query];
}

const get: Verb = {
  check(settings, given, problems) {
    const other = settings.url.find((url) => !isHttp(url));
    for (const name of ['body', 'uploadFile', 'files'] as const) {
      if (other && given.has(name)) problems.add(name, `cannot be sent to a ${other.protocol} URL`);
    }
  },
  query: paramsAndQuery,
  body: givenBody,
};

const head: Verb = {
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

/** POST, and PUT and PATCH alike: `params` are a form, unless another body is given. */
const post: Verb = {
  check(settings, given, problems) {
    checkHttpOnly(settings, problems);
    const type = declaredType(settings);
    const isForm = given.has('params') && !given.has('uploadFile') && !given.has('files');
    if (isForm && type && !/urlencoded/i.test(type) && !asksForParts(settings)) {
      problems.warnings.add(
        '`params` are sent as a URL-encoded form, whatever the content type says. For JSON, use `body`; for parts, the type multipart/form-data with nothing after it.',
      );
    }
  },
  query: (settings) => settings.query ?? [],
  body: async (settings) => (await givenBody(settings)) ?? formBody(settings),
};

const VERBS = new Map(Object.entries({ GET: get, HEAD: head, POST: post, PUT: post, PATCH: post }));

const anyOther: Verb = {
  check(settings, _given, problems) {
    checkHttpOnly(settings, problems);
  },
  query: paramsAndQuery,
  body: givenBody,
};

export function verbFor(method: string): Verb {
  return VERBS.get(method) ?? anyOther;
}

/** Whether `params` alone make a form with this method. With any other, they join the query. */
export function sendsForm(method: string | undefined): boolean {
  return /^(POST|PUT|PATCH)$/.test(method ?? '');
}
