// How the step's inputs serve as an entry's defaults, and to which URLs its secrets may go.
import { namedStatus, namedStatuses } from '../../checks/condition.ts';
import { isAuthorization, isContentType } from '../../inputs/headers.ts';
import type { InputName, Inputs, Values } from '../../inputs/table.ts';
import { Problems } from '../../base/syntax/problems.ts';
import { isInRanges } from '../../base/syntax/scalars.ts';
import type { Planning } from './suite.ts';
import { OIDC_TOKEN, withGenerated } from '../../base/templates/generated.ts';
import { type NameScope, withNames } from '../../base/templates/placeholder.ts';
import { type Line, renderLines, type Template } from '../../base/templates/template.ts';
import { pendingFrom } from '../../base/templates/value.ts';
import { namesCredential } from '../../secrets/credential-signs.ts';
import { getsCredentials } from '../../net/auth.ts';
import { lateNamesIn, PENDING_LATE } from './late-names.ts';
import type { Pair } from '../../base/text/url.ts';
import { sendsForm } from '../../inputs/core.ts';
import {
  defaultValues,
  givenIn,
  type InputTemplates,
  type OwnInputs,
  renderOwn,
} from './inputs.ts';
import { addSecrets, lessPending } from '../../inputs/rules/secret-values.ts';

const LOGIN = ['token', 'username', 'password'] as const;
const CREDENTIALS = ['auth', ...LOGIN, 'audience'] as const;
const CERTIFICATE = ['clientCert', 'clientKey', 'clientKeyPassword'] as const;
const KEYS = [...CREDENTIALS, ...CERTIFICATE, 'signingKey'] as const;
/** An entry's own lines join the step's, and replace those of the same name. */
const MERGED = ['headers', 'query'] as const;

/** The step's inputs that may hold a capture. Entries before that capture go without them. */
const TAKE_CAPTURES: readonly InputName[] = [...LOGIN, ...MERGED];

/** An entry that has the first input does not inherit the others, which would contradict it. */
const DISPLACES: readonly (readonly [InputName, readonly InputName[]])[] = [
  ['body', ['bodyFile', 'uploadFile', 'files', 'params']],
  ['uploadFile', ['body', 'bodyFile', 'files', 'params']],
  ['files', ['body', 'bodyFile', 'uploadFile']],
  ['params', ['body', 'bodyFile']],
  ['token', CREDENTIALS],
  ['username', ['token', 'audience']],
  ['password', ['token', 'audience']],
  ['clientCert', CERTIFICATE],
  ['signedBy', ['publicKey']],
  ['publicKey', ['signedBy', 'issuer']],
];

function withheld(step: Values, { values, given }: OwnInputs, isTrusted: boolean): InputName[] {
  const names = DISPLACES.flatMap(([name, others]) => (given.has(name) ? others : []));
  const hasLogin = given.has('username') || given.has('password');
  if (hasLogin && ['none', 'basic', 'bearer', 'oidc'].includes(step.auth ?? 'none'))
    names.push('auth');
  if (given.has('auth') && values.auth !== 'oidc') names.push('audience');
  if (values.headers?.some(isAuthorization)) names.push(...CREDENTIALS);
  if (isTrusted) return names;
  if (!sendsForm(values.method ?? step.method)) names.push('params');
  return [...names, ...KEYS, ...MERGED, 'unixSocket'];
}

function isReplaced(input: InputName, pair: Pair, { values, given }: OwnInputs): boolean {
  if (input === 'query') return values.query?.some(([name]) => name === pair[0]) ?? false;
  return (
    (isAuthorization(pair) && (['auth', ...LOGIN] as const).some((name) => given.has(name))) ||
    (isContentType(pair) && given.has('contentType')) ||
    (values.headers?.some(([name]) => name.toLowerCase() === pair[0].toLowerCase()) ?? false)
  );
}

/** The step's inputs, as the entries of one list see them. */
export interface Defaults {
  readonly templates: InputTemplates;
  /** As far as they are known before any entry has run. */
  readonly values: Values;
  /** In it, the captures of all entries are pending. */
  readonly scope: NameScope;
  /** The URLs that were typed, one for each scheme and host. */
  readonly typed: Map<string, URL>;
}

export function hasCredentials({ templates, values }: Defaults): boolean {
  return (
    KEYS.some((name) => templates.has(name)) ||
    MERGED.some((input) => values[input]?.some(([name]) => namesCredential(name)))
  );
}

/** Whether the step's credentials, headers and query may go to a URL. Early, no server has had a say in it. */
export function trusts({ typed, values }: Defaults, url: URL, { isEarly }: NameScope): boolean {
  const place = url.protocol + url.host;
  if (isEarly) typed.set(place, url);
  return getsCredentials(url, values.url?.[0] ?? typed.get(place));
}

/** What an entry takes. `isReady` says whether the entries before it capture all that a template needs. */
export function inheritedBy(
  { templates: step, values, scope }: Defaults,
  templates: InputTemplates,
  own: OwnInputs,
  isTrusted: boolean,
  isReady: (template: Template<unknown>) => boolean,
): InputTemplates {
  const dropped = withheld(values, own, isTrusted);
  const isTaken = (name: InputName): boolean => !dropped.includes(name) && !templates.has(name);
  const login = LOGIN.flatMap((name) => (isTaken(name) && step.get(name)) || []);
  // Until the login is captured, there is none.
  if (!login.every(isReady)) dropped.push(...CREDENTIALS);

  const inherited = new Map([...step].filter(([name]) => isTaken(name)));
  for (const name of MERGED) {
    const lines = (step.get(name)?.lines ?? []) as Line<Pair[]>[];
    const isCleared = templates.has(name) && !own.given.has(name);
    if (lines.length === 0 || isCleared || dropped.includes(name)) continue;
    const kept = lines.filter(
      (line) => isReady(line) && !line.render(scope)?.some((pair) => isReplaced(name, pair, own)),
    );
    inherited.set(name, {
      placeholders: kept.flatMap((line) => line.placeholders),
      reads: kept.flatMap((line) => line.reads),
      render: (names) => renderLines(kept, names),
    });
  }
  // It is no secret, and without it the token would be meant for someone else.
  const audience = !templates.has('audience') && step.get('audience');
  if (audience && lateNamesIn([...templates.values(), ...inherited.values()]).has(OIDC_TOKEN))
    inherited.set('audience', audience);
  return inherited;
}

/** An entry's whole inputs. */
export function merged(defaults: Values, step: OwnInputs, own: OwnInputs): Omit<Inputs, 'env'> {
  // `status == 200` says which status is good, as the entry's `expectStatus` does.
  const expect = own.given.has('expectStatus')
    ? step.values.expect?.filter((condition) => namedStatus(condition) === undefined)
    : step.values.expect;
  const values = { ...defaults, ...step.values, expect, ...own.values };
  const [headers, query] = MERGED.map((name) =>
    [step, own].flatMap((inputs) => inputs.values[name] ?? []),
  );
  return {
    values: { ...values, headers, query },
    given: new Set([...step.given, ...own.given]),
    inherited: new Set([...step.given].filter((name) => !own.given.has(name))),
  };
}

/** No answer could meet both, and the status of a condition is always an accepted one. */
export function checkStatuses(step: Values, { values }: OwnInputs, problems: Problems): void {
  for (const status of namedStatuses(step.expectEach ?? []))
    if (values.expectStatus && !isInRanges(status, values.expectStatus))
      problems.add(
        'expectStatus',
        `leaves out ${status}, which \`expectEach\` demands of every entry; move that line to the step's \`expect\``,
      );
}

/** The step's inputs are only defaults, so how they go together is checked in each entry. */
export async function readDefaults(
  { step: templates, vars, log, env }: Planning,
  captured: ReadonlySet<string>,
  typed: Defaults['typed'],
): Promise<Defaults> {
  const problems = new Problems();
  // Each entry reads the files for itself, since one before it may write them.
  const known = withNames(vars, PENDING_LATE);
  const scope = withGenerated({ ...known, isEarly: true, writerOf: () => templates });
  const later: NameScope = {
    ...withNames(scope, (name) => (captured.has(name) ? pendingFrom('server') : undefined)),
    cure: () => 'declare it in `vars`, or capture it in an entry',
  };
  const among = (takes: boolean): InputTemplates =>
    new Map(
      [...templates].filter(
        ([name]) =>
          TAKE_CAPTURES.includes(name) === takes && !/^(body|bodyFile|schema|openapi)$/.test(name),
      ),
    );
  const values = {
    ...(await defaultValues()),
    ...(await renderOwn(among(false), scope, problems)),
    ...(await renderOwn(among(true), later, problems)),
  };
  addSecrets(lessPending({ ...values, env }, givenIn(templates)), log.secrets);
  if ((values.url?.length ?? 0) > 1)
    problems.add('url', 'is the base of `requests`, so it must be one URL');
  if (lateNamesIn([templates.get('url')]).size > 0)
    problems.add(
      'url',
      'is the base of `requests`, so it cannot hold {{$upload}}, {{$sums}} or {{$oidcToken}}; put that in an entry, or in `query`',
    );
  problems.throwIfAny();
  return { templates, values, scope: later, typed };
}
