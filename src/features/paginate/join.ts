// One document, and one response, of many pages.
import { TaskError } from '../../base/errors.ts';
import { type Exact, stringify } from '../../base/text/json.ts';
import { type Head, type Response, responseOf } from '../../net/message/message.ts';
import { namesTrouble } from '../../request/judge/reason.ts';
import { HEADING, isEmpty } from './page-signs.ts';

function isSameArray(one: Exact | undefined, other: Exact): boolean {
  if (!Array.isArray(one) || !Array.isArray(other)) return false;
  return one.length === other.length && stringify(one) === stringify(other);
}

/**
 * Arrays and objects at the same place are joined, and any other value is the later page's. Both are used up.
 * If only one part of the later page is `paged`, an array that is repeated outside it stands once.
 */
export function joinPages(earlier: Exact, later: Exact, paged?: Exact): Exact {
  if (Array.isArray(earlier) && Array.isArray(later)) {
    for (const item of later) earlier.push(item);
    return earlier;
  }
  if (earlier instanceof Map && later instanceof Map) {
    const below = later === paged ? undefined : paged;
    for (const [name, member] of later) {
      // A page that went well does not take back the trouble of an earlier one.
      const isTrouble = namesTrouble(name) || /^incomplete/i.test(name);
      if (isTrouble && isEmpty(member) && earlier.has(name)) continue;
      if ((below || HEADING.test(name)) && isSameArray(earlier.get(name), member)) continue;
      earlier.set(name, joinPages(earlier.get(name) ?? null, member, below));
    }
    return earlier;
  }
  if (!Array.isArray(earlier) && !(earlier instanceof Map)) return later;
  if (isEmpty(later)) return earlier;
  if (isEmpty(earlier)) return later;
  throw new TaskError(
    'expectation',
    'A page has something else where the one before had an array or an object, so they cannot be joined',
    { hint: 'The server may have sent an error with a good status; `verbose` lists each page.' },
  );
}

/** These describe the bytes of one page, and would be untrue of the whole. */
const OF_ONE_PAGE =
  /^(content-(length|encoding|range|type|md5|digest)|transfer-encoding|accept-ranges|etag|last-modified)$/;

export function wholeResponse(last: Head, document: Exact | undefined): Response {
  const body = Buffer.from(document === undefined ? '' : stringify(document));
  const kept = Object.entries(last.headers).filter(([name]) => !OF_ONE_PAGE.test(name));
  const headers = Object.assign(Object.create(null) as Head['headers'], Object.fromEntries(kept), {
    'content-type': ['application/json'],
    'content-length': [String(body.length)],
  });
  return responseOf({ ...last, headers }, body);
}
