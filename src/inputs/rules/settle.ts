import { isAboutAnswer, namedStatuses, needsBody, needsSize } from '../../checks/condition.ts';
import { isVerified, type Settings } from '../settings.ts';
import { FEATURES, type Inputs, type Values } from '../table.ts';
import { KiB } from '../../base/limits.ts';
import { USUAL_AT_ONCE } from '../../base/throttle.ts';
import { withoutS3Urls } from '../../features/s3/implied.ts';
import { checkRequest } from './slips.ts';
import type { Problems } from '../../base/syntax/problems.ts';
import { checkCombination } from './combination.ts';
import type { NameScope } from '../../base/templates/placeholder.ts';
import { methodOf, type Traits } from '../core.ts';

/** Fills in the defaults that depend on other inputs. */
export function settleDefaults(typed: Inputs): Settings {
  const inputs = withoutS3Urls(typed);
  const { given, inherited, env, asCurl } = inputs;
  const values: Values & Traits = { ...inputs.values };
  for (const { defaults } of FEATURES) Object.assign(values, defaults?.(inputs));
  const { url = [], dest, waitFor = 0 } = values;
  const method = methodOf(inputs);
  const downloads = method === 'GET' && Boolean(dest ?? values.extract);
  const storesFile = method === 'PUT' && given.has('uploadFile') && !asCurl;
  const isSeveral = url.length > 1 || values.uploadFile?.matches !== undefined;
  const usualConcurrency = isSeveral && /^(GET|HEAD|PUT)$/.test(method) ? 'auto' : USUAL_AT_ONCE;
  // An entry cannot clear `expectEach`, so a HEAD is spared what it could never meet.
  const isBodiless = method === 'HEAD' && inherited?.has('expectEach');
  const ofEach = values.expectEach?.filter(
    (one) => !isBodiless || !(needsBody(one) || needsSize(one)),
  );
  const expect = [...(ofEach ?? []), ...(values.expect ?? [])];
  const named = namedStatuses(expect);
  return {
    ...values,
    env,
    asCurl,
    url,
    method,
    waitFor,
    dest: isSeveral && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
    destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
    timeout: values.timeout ?? 0,
    retries: values.retries ?? (downloads || storesFile ? 2 : 0),
    summary:
      values.summary ?? (given.has('requests') || given.has('signature') || given.has('openapi')),
    concurrency: values.concurrency ?? (given.has('requests') ? 1 : usualConcurrency),
    partsAtOnce: values.concurrency ?? 'auto',
    maxSize: values.maxSize ?? Infinity,
    expectStatus: [...values.expectStatus, ...named.map((status) => [status, status] as const)],
    expect,
    abortIf: values.abortIf ?? [],
    capture: values.capture ?? [],
    mask: [],
    mirrors: values.mirrors ?? [],
    headers: values.headers ?? [],
    blockBytes: values.blockSize * KiB,
    pollsQuickly: !given.has('interval'),
    saysWhatIsRight:
      asCurl === true ||
      given.has('expectStatus') ||
      !values.useResponseCode ||
      Boolean(values.expect?.some(isAboutAnswer)) ||
      values.schema !== undefined ||
      isVerified(values),
    wantsFile:
      downloads &&
      !asCurl &&
      (dest?.kind !== 'device' || Boolean(values.extract)) &&
      values.useResponseCode &&
      !given.has('expectStatus') &&
      named.every((status) => status === 200),
  };
}

/** Makes a request's settings of its values, and notes what is wrong in how they go together. */
export function settleValues(typed: Inputs, problems: Problems): Settings {
  const inputs = withoutS3Urls(typed, problems);
  const settings = settleDefaults(inputs);
  if (settings.insecure) {
    problems.warn(
      'insecure',
      '`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.',
    );
  }
  checkCombination(inputs, settings, problems);
  return settings;
}

/** The same for inputs that a person typed, in which there may be slips. */
export function settle(inputs: Inputs, scope: NameScope, problems: Problems): Settings {
  const settings = settleValues(inputs, problems);
  checkRequest(settings, inputs.given, scope, problems);
  return settings;
}
