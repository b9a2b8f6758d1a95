// Warnings that show in how an attempt went.
import type { TaskError } from '../errors.ts';
import type { Settings } from '../inputs/settings.ts';
import { type Head, isWebPage } from '../transport/message/message.ts';
import { type Rule, warningsBy } from '../log/warnings.ts';

interface Attempt {
  readonly settings: Settings;
  readonly head: Head;
  /** Why it failed, if it did. */
  readonly error: TaskError | undefined;
  readonly captures: ReadonlyMap<string, { readonly json: string }> | undefined;
}

const withoutSlash = ({ pathname }: URL): string => pathname.replace(/\/$/, '');

/** A login or a form leads on to another path. The same path means that the server never looked. */
const bodyLostInRedirect: Rule<Attempt> = ({ head }) => {
  if (!head.request.lostBody || head.request.lostBody.status === 303) return undefined;
  const { from, to } = head.request.lostBody;
  const isSamePlace = from.origin === to.origin && from.pathname === to.pathname;
  if (isSamePlace || withoutSlash(from) !== withoutSlash(to)) return undefined;
  const change = from.origin === to.origin ? 'but for a final slash' : 'at another address';
  return `The POST was redirected to the same path ${change}, and went on as a GET, so its body never arrived. Give the final URL as \`url\`.`;
};

/** A store answers a PUT itself. Only a form's POST has reason to end at a page. */
const putEndsAtPage: Rule<Attempt> = ({ head, error }) =>
  head.request.lostBody?.method === 'PUT' && !error && isWebPage(head)
    ? 'A PUT was redirected to a web page, such as a sign-in page, so its body may not have been stored. Check the credentials. To fail on a redirect, set `maxRedirects` to 0.'
    : undefined;

const waitRepeatsCreation: Rule<Attempt> = ({ settings, head, error }) => {
  const isRepeated = error ? error.code !== 'aborted' : settings.consecutive > 1;
  const hasCreated = head.request.method === 'POST' && (head.status === 201 || head.status === 202);
  return settings.waitFor && isRepeated && hasCreated
    ? '`waitFor` repeats a POST that the server has accepted, so each attempt may start the work anew. Send it once, and wait for its status URL in the next entry of `requests` or the next step.'
    : undefined;
};

const portClosesAtOnce: Rule<Attempt> = ({ head }) =>
  head.closedAtOnce
    ? "A tcp: port accepted the connection and closed it at once, as Docker's does before the container listens. To wait until the service is ready, use its own scheme: postgres://, mysql://, redis:// or http://."
    : undefined;

/** A condition on the same subject shows that the user has thought of what it may be. */
const capturedNull: Rule<Attempt> = ({ settings, captures, error }) => {
  const checked = [...settings.expect, ...settings.abortIf].map(({ subject }) => subject.text);
  const found = settings.capture.find(
    ({ name, subject }) => captures?.get(name)?.json === 'null' && !checked.includes(subject.text),
  );
  if (error || !found) return undefined;
  const path = found.subject.text;
  return `\`capture\` found null at ${path}, so the output ${found.name} is the text null. Add ${path} != null to \`expect\`; if null will do, ${path} exists.`;
};

const RULES = [
  portClosesAtOnce,
  capturedNull,
  bodyLostInRedirect,
  putEndsAtPage,
  waitRepeatsCreation,
];

export function warningsInAttempt(
  settings: Settings,
  { head, error, captures }: Partial<Omit<Attempt, 'settings'>>,
): string[] {
  return head ? warningsBy(RULES, { settings, head, error, captures }) : [];
}
