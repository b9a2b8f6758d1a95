import { givenBody } from './body.ts';
import { get } from './get.ts';
import { head } from './head.ts';
import { post } from './post.ts';
import { checkHttpOnly, paramsAndQuery, type Verb } from './verb.ts';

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
