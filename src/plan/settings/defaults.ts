import { namedStatuses } from '../../conditions/condition.ts';
import type { Settings } from '../../inputs/settings.ts';
import type { Inputs } from '../../inputs/table.ts';
import { KiB } from '../../limits.ts';

const WAITING_TIMEOUT_MS = 30_000;

function methodOf({ values, given }: Inputs): string {
  const hasBody = given.has('body') || given.has('uploadFile') || given.has('files');
  return values.method ?? (hasBody ? 'POST' : 'GET');
}

/** Fills in the defaults that depend on other inputs. */
export function settleDefaults(inputs: Inputs): Settings {
  const { values, given } = inputs;
  const { url = [], dest, waitFor = 0 } = values;
  const method = methodOf(inputs);
  const downloads = method === 'GET' && Boolean(dest ?? values.extract);
  const bodyNames = ['body', values.destinationProperty?.toLowerCase()];
  const isSeveral = url.length > 1 || values.uploadFile?.matches !== undefined;
  const named = namedStatuses(values.expect ?? []);
  return {
    ...values,
    url,
    method,
    waitFor,
    dest: isSeveral && dest?.kind === 'file' ? { ...dest, kind: 'folder' } : dest,
    destinationProperty: (dest ?? values.extract) ? undefined : values.destinationProperty,
    timeout: values.timeout ?? (waitFor ? WAITING_TIMEOUT_MS : 0),
    retries: waitFor ? 0 : (values.retries ?? (downloads ? 2 : 0)),
    summary: values.summary ?? (waitFor > 0 || given.has('requests')),
    concurrency: values.concurrency ?? (given.has('requests') ? 1 : 8),
    maxSize: values.maxSize ?? Infinity,
    expectStatus: [...values.expectStatus, ...named.map((status) => [status, status] as const)],
    expect: values.expect ?? [],
    abortIf: values.abortIf ?? [],
    capture: values.capture ?? [],
    mask: (values.mask ?? [])
      .map((name) => name.toLowerCase())
      .map((name) => (bodyNames.includes(name) ? 'body' : name)),
    mirrors: values.mirrors ?? [],
    headers: values.headers ?? [],
    blockBytes: values.blockSize * KiB,
    pollsQuickly: !given.has('interval'),
    wantsFile:
      downloads &&
      (dest?.kind !== 'device' || Boolean(values.extract)) &&
      values.useResponseCode &&
      !given.has('expectStatus') &&
      named.every((status) => status === 200),
  };
}
