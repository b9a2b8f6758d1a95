// The requests of one sync to its bucket, and what their failures mean.
import { type Hint, TaskError } from '../../base/errors.ts';
import { MiB } from '../../base/limits.ts';
import type { Concurrency } from '../../base/throttle.ts';
import type { Pair } from '../../base/text/url.ts';
import { headerOf } from '../../net/message/message.ts';
import type { Client, Sending, TypedRequest } from '../../request/client.ts';
import type { Result } from '../../request/result.ts';
import type { Log } from '../../secrets/log.ts';
import { objectUrl } from '../s3/location.ts';
import { textIn } from '../s3/xml.ts';
import type { Job } from './job.ts';
import { isAccessHeader } from './rules.ts';

const RETRIES = 2;
/** A page has 1,000 keys of at most 1,024 bytes, each of which may be escaped. */
export const ANSWER_LIMIT = {
  bytes: 16 * MiB,
  error: new TaskError('too-large', "The store's answer is over 16 MiB"),
};

export type Permission = 's3:ListBucket' | 's3:GetObject' | 's3:PutObject' | 's3:DeleteObject';

/** Headers that take a permission of their own. */
const FURTHER_PERMISSIONS = Object.entries({
  's3:PutObjectAcl': /^x-amz-(acl|grant-.+)$/i,
  's3:PutObjectTagging': /^x-amz-tagging$/i,
  'kms:GenerateDataKey': /^x-amz-server-side-encryption-aws-kms-key-id$/i,
});

export function pageOf({ body, content }: Result): string {
  return body && 'text' in body ? body.text : (content?.toString() ?? '');
}

export const codeOf = (result: Result): string | undefined => textIn(pageOf(result), 'Code');

export function notS3(what: string): TaskError {
  return new TaskError('network', what, {
    hint: 'Check that `awsEndpoint` is the S3 address of the store.',
    transient: false,
  });
}

export class Bucket {
  readonly job: Job;
  readonly client: Client;
  readonly log: Log;
  readonly concurrency: Concurrency;

  constructor(job: Job, client: Client, log: Log) {
    this.job = job;
    this.client = client;
    this.log = log;
    this.concurrency = job.access.concurrency ?? 'auto';
  }

  /** Without a name, the URL of the bucket itself. */
  urlOf(name?: string): URL {
    const { bucket, prefix } = this.job.place;
    return objectUrl({ bucket, key: name === undefined ? '' : prefix + name }, this.job.store);
  }

  /** The request, with all that it takes to reach the store. */
  complete(request: TypedRequest): TypedRequest {
    const { access, headers } = this.job;
    return {
      ...access,
      auth: 'aws',
      awsService: 's3',
      retries: access.retries ?? RETRIES,
      ...request,
      headers: [...headers.filter(isAccessHeader), ...(request.headers ?? [])],
    };
  }

  /** The log hears of it only if it took several attempts. */
  async send(request: TypedRequest, sending: Sending = {}): Promise<Result> {
    const log = (sending.log ?? this.log).holding([]);
    return this.noted(await this.client.send(this.complete(request), { ...sending, log }));
  }

  noted(result: Result): Result {
    const { attempts, error, settings, url, history } = result;
    if (attempts > 1 && !error)
      this.log.info(
        `${settings?.method ?? ''} ${url?.pathname ?? ''} took ${attempts} attempts (${history})`,
      );
    return result;
  }

  permissionHint(permission: Permission, headers: readonly Pair[] = []): string {
    const { bucket, prefix } = this.job.place;
    const further = FURTHER_PERMISSIONS.filter(([, pattern]) =>
      headers.some(([name]) => pattern.test(name)),
    ).map(([name]) => `, and for its headers ${name}`);
    const on = permission === 's3:ListBucket' ? bucket : `${bucket}/${prefix}*`;
    return `The key needs the permission ${permission} on ${on}${further.join('')}.`;
  }

  /** A request's error, after what was being done and with advice that fits a sync. */
  explain(error: TaskError, result: Result, doing: string, permission: Permission): TaskError {
    if (error.code === 'cancelled' || error.code === 'input') return error;
    const hint = error.code === 'status' ? this.#hintFor(result, permission) : undefined;
    return error.with({ message: `Cannot ${doing}: ${error.message}`, ...(hint && { hint }) });
  }

  #hintFor(result: Result, permission: Permission): Hint | undefined {
    const { head, settings, error } = result;
    const code = codeOf(result);
    const region =
      (head && headerOf(head, 'x-amz-bucket-region')) ?? textIn(pageOf(result), 'Region') ?? '';
    const isElsewhere =
      head?.status === 301 || /Redirect|HeaderMalformed|Location/.test(code ?? '');
    if (isElsewhere)
      return `Set \`awsRegion\` to ${/^[\w-]{1,40}$/.test(region) ? region : "the bucket's region"}.`;
    if (code === 'SignatureDoesNotMatch')
      return 'Check the secret in `password` or AWS_SECRET_ACCESS_KEY, and `awsRegion`.';
    if (code === 'AccessControlListNotSupported')
      return 'The bucket takes no ACLs; leave x-amz-acl out of `headers` and `rules`.';
    if (head?.status === 404) return 'Check the name of the bucket in `to`, and `awsEndpoint`.';
    const isDenied = head?.status === 403 && /^(AccessDenied|Forbidden|)$/.test(code ?? '');
    return isDenied && !error?.transient
      ? this.permissionHint(permission, settings?.headers)
      : undefined;
  }
}
