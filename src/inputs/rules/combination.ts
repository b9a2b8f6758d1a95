import { existsSync } from 'node:fs';
import { type Condition, needsAllRequests, needsBody, needsSize } from '../../checks/condition.ts';
import { isHttp, isProbe } from '../../base/text/url.ts';
import { asksForParts, declaredType, isUntyped } from '../headers.ts';
import type { Problems } from '../../base/syntax/problems.ts';
import { FEATURES, type InputName, type Inputs, INPUTS, OUTPUTS } from '../table.ts';
import { BODIES, sendsForm } from '../core.ts';
import { unwritable } from '../files.ts';
import type { Settings } from '../settings.ts';
import type { Input } from '../declare.ts';
import { checkCredentials } from '../credentials.ts';
import { checkSignature } from '../signers.ts';
import { getsCredentials } from '../../net/auth.ts';

/** The inputs that need a response's body, and those that may. */
const OF_THE_BODY = [
  'dest',
  'destinationProperty',
  'extract',
  'checksum',
  'signature',
  'schema',
] as const;
const CHECKS = ['expect', 'abortIf', 'capture'] as const;

/** A socket stands for one origin. Were it asked for several, it would vouch for servers that are down. */
function checkUnixSocket({ values }: Inputs, problems: Problems): void {
  const [first, ...others] = values.url ?? [];
  if (!values.unixSocket || !first) return;
  if (others.some((other) => !getsCredentials(other, first))) {
    problems.add(
      'unixSocket',
      'serves one origin, and `url` has several; give the socket its own entry in `requests`',
    );
  } else if (!isHttp(first) && !isProbe(first)) {
    problems.add('unixSocket', `cannot be used with a ${first.protocol} URL`);
  }
}

function checkNeeds({ values, given, inherited }: Inputs, problems: Problems): void {
  const on = new Set<string>(
    [...given].filter((name) => values[name] !== false && values[name] !== 0),
  );
  for (const name of on) {
    const { needs, idleWithout }: Input = INPUTS[name as InputName];
    if (needs && !on.has(needs)) problems.ofIdle(name, inherited).add(name, `needs \`${needs}\``);
    if (!idleWithout || idleWithout.some((other) => on.has(other))) continue;
    const text = `\`${name}\` does nothing without \`${idleWithout.join('` or `')}\`.`;
    problems.ofIdle(name, inherited).warn('idleInput', text);
  }
  if (given.has('expectStatus') && !values.useResponseCode) {
    problems
      .ofIdle('expectStatus', inherited)
      .add('expectStatus', 'has no effect when `useResponseCode` is false; keep one');
  }
}

function checkBody({ values, given, inherited }: Inputs, problems: Problems): void {
  const [first, second] = BODIES.filter((name) => given.has(name));
  if (first && second)
    problems.add(second, `cannot be sent with \`${first}\`; a request has one body`);
  if (given.has('params') && first === 'body') {
    problems.add('params', 'cannot be sent with `body`; to add to the URL, use `query`');
  }
  if (given.has('params') && first === 'uploadFile') {
    problems.warn(
      'paramsBesideFile',
      '`params` is ignored with `uploadFile`. To add to the URL, use `query`.',
    );
  }
  if (!first && given.has('contentType') && !sendsForm(values.method))
    problems
      .ofIdle('contentType', inherited)
      .warn('idleInput', '`contentType` does nothing without a body.');
  const type = declaredType(values);
  if (first === 'files' && (isUntyped(values) || (type && !asksForParts(values)))) {
    problems.add('files', 'is sent as multipart with its own boundary; leave the content type out');
  }
  const hasNoForm = !first && given.has('params') && !sendsForm(values.method);
  if (hasNoForm && asksForParts(values) && !inherited?.has('contentType')) {
    problems.add(
      'params',
      'would go into the URL; to send parts, set `method` to POST, or else leave the content type out',
    );
  }
  if (values.uploadFile?.matches && values.dest?.kind === 'file' && existsSync(values.dest.path))
    problems.add('dest', 'must be a folder when `uploadFile` is a glob');
}

/** `/failed/` may be a pattern in slashes, or a piece of a path. Where a miss would pass, it must be said which. */
function checkPatterns({ values }: Inputs, problems: Problems): void {
  for (const name of ['expect', 'expectEach', 'abortIf'] as const) {
    const isUnclear = ({ operator, negated, text }: Condition): boolean =>
      operator === 'matches' &&
      negated === (name !== 'abortIf') &&
      text.endsWith('/') &&
      /matches\s+\//i.test(text);
    if (values[name]?.some(isUnclear))
      problems.add(
        name,
        'write a pattern without slashes around it; if they belong to it, put it in double quotes',
      );
  }
}

function checkOutputNames({ values }: Inputs, problems: Problems): void {
  const taken = new Set(Object.keys(OUTPUTS).map((name) => name.toLowerCase()));
  const claim = (input: InputName, name: string | undefined): void => {
    if (name === undefined) return;
    if (taken.has(name.toLowerCase()))
      problems.add(input, `the output "${name}" exists already; choose another name`);
    taken.add(name.toLowerCase());
  };
  const { destinationProperty, successProperty, capture = [] } = values;
  if (destinationProperty?.toLowerCase() !== 'body')
    claim('destinationProperty', destinationProperty);
  claim('successProperty', successProperty);
  for (const { name } of capture) claim('capture', name);
}

function checkUrls({ values, given, inherited }: Inputs, problems: Problems): void {
  const { url: urls = [], mirrors = [], checksum, dest } = values;
  if (!given.has('url') || values.url?.length === 0) {
    problems.add('url', 'is required, and is empty; is the variable set?');
  }
  if (urls.length > 1) {
    if (mirrors.length > 0)
      problems.add(
        'mirrors',
        'works with one `url` only; for several, give each an entry in `requests`',
      );
    const sendsFiles = given.has('uploadFile') || given.has('files');
    if (Array.isArray(checksum) && checksum.length === 1 && !sendsFiles)
      problems.add('checksum', 'one digest cannot fit several URLs; give a sums file');
    if (dest?.kind === 'file' && existsSync(dest.path)) {
      problems.add('dest', 'must be a folder when there are several URLs');
    }
  }
  const probed = mirrors.find(isProbe);
  if (probed) problems.add('mirrors', `cannot be ${probed.protocol} URLs`);
  if (urls.length === 0 || urls.some(isHttp)) return;

  // With no HTTP among the URLs, a check of HTTP would pass without having checked anything.
  if (given.has('expectStatus'))
    problems.ofIdle('expectStatus', inherited).add('expectStatus', 'needs an http: or https: URL');
  if (values.useTimestamp) problems.warn('idleInput', '`useTimestamp` works over HTTP only.');
  if (!urls.every(isProbe)) return;
  const noAnswer = `cannot be used with a ${urls[0]?.protocol ?? ''} URL, which only opens a connection`;
  const checks = CHECKS.filter((name) => !values[name]?.every(needsAllRequests));
  for (const name of [...OF_THE_BODY, ...checks]) {
    if (given.has(name)) problems.ofIdle(name, inherited).add(name, noAnswer);
  }
}

function checkHead(settings: Settings, given: ReadonlySet<InputName>, problems: Problems): void {
  const noBody = 'a HEAD response has no body; use GET';
  for (const name of OF_THE_BODY) {
    if (given.has(name)) problems.add(name, noBody);
  }
  for (const name of CHECKS) {
    if (settings[name].some(needsBody)) problems.add(name, noBody);
    else if (settings[name].some(needsSize))
      problems.add(name, `${noBody}, or check header Content-Length`);
  }
  for (const name of BODIES) {
    if (given.has(name)) problems.add(name, 'a HEAD request has no body; use POST or PUT');
  }
}

/** Checks the inputs against what their method allows. */
function checkMethod(settings: Settings, { given, inherited }: Inputs, problems: Problems): void {
  const { method } = settings;
  const other = settings.url.find((url) => !isHttp(url));
  if (method === 'GET') {
    for (const name of BODIES) {
      if (other && given.has(name)) problems.add(name, `cannot be sent to a ${other.protocol} URL`);
    }
    return;
  }
  if (other)
    problems.add('url', `${method} needs http: or https:; ${other.protocol} works with GET only`);
  if (settings.mirrors.length > 0) problems.add('mirrors', `works with GET only, not ${method}`);
  // Such a request may not be repeatable, so its answer must have somewhere to go before it is sent.
  const obstacle = settings.dest && unwritable(settings.dest);
  if (obstacle) problems.add('dest', obstacle);
  if (settings.useTimestamp) problems.warn('idleInput', '`useTimestamp` works with GET only.');
  if (given.has('cacheDir') && settings.useCaches && !inherited?.has('cacheDir'))
    problems.warn('idleInput', '`cacheDir` keeps the answers to a GET only.');
  if (method === 'HEAD') checkHead(settings, given, problems);

  const type = declaredType(settings);
  const isForm =
    sendsForm(method) && given.has('params') && !given.has('uploadFile') && !given.has('files');
  const isMeant = settings.asCurl === true || given.has('expect') || given.has('expectStatus');
  if (isForm && type && !/urlencoded/i.test(type) && !asksForParts(settings) && !isMeant) {
    problems.add(
      'params',
      'is sent as a URL-encoded form, and the content type says otherwise; for JSON use `body`, for parts the type multipart/form-data with nothing after it, or to send it so, say in `expectStatus` what the answer must be',
    );
  }
}

/** Notes what is wrong in how the inputs go together. */
export function checkCombination(inputs: Inputs, settled: Settings, problems: Problems): void {
  const { values, given } = inputs;
  const isDiscarded = values.dest?.kind === 'device' && /\bnull?$/i.test(values.dest.path);
  const inUse = [...given]
    .filter((name) => values[name] && !(name === 'dest' && isDiscarded))
    .map((name) => [name, INPUTS[name]] as const);
  const checked = { ...inputs, settled, inUse };
  checkUrls(inputs, problems);
  checkNeeds(inputs, problems);
  checkBody(inputs, problems);
  checkPatterns(inputs, problems);
  checkOutputNames(inputs, problems);
  checkCredentials(checked, problems);
  checkSignature(inputs, problems);
  checkUnixSocket(inputs, problems);
  for (const { check } of FEATURES) check(checked, problems);
  checkMethod(settled, inputs, problems);
}
