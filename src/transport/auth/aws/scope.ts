// The region and the service for which a signature holds.
import type { AwsAuth } from '../../../inputs/aws.ts';

export interface SigningScope {
  readonly region: string;
  readonly service: string;
}

const AMAZON = /\.amazonaws\.com(\.cn)?\.?$/;
const REGION = /^[a-z]{2,4}(-[a-z]+)+-\d+$/;
/** Labels that choose a way to a service. */
const ROUTES = ['dualstack', 'vpce'];
/** Services that sign under another name than their host has. */
const SIGNING_NAMES: readonly (readonly [label: RegExp, name: string])[] = [
  [/^s3express-/, 's3express'],
  [/^s3-(?!outposts|object-lambda)/, 's3'],
  [/^email$/, 'ses'],
  [/^aps-workspaces$/, 'aps'],
  [/^appsync-api$/, 'appsync'],
  [/^bedrock-/, 'bedrock'],
];

export function isAmazon({ hostname }: URL): boolean {
  return AMAZON.test(hostname);
}

export function isS3(service: string): boolean {
  return /^s3($|-|express)/.test(service);
}

/** It is read from the right, since a bucket's name may look like anything. */
function scopeInHost(url: URL): Partial<SigningScope> {
  if (!isAmazon(url)) return {};
  const labels = url.hostname.replace(AMAZON, '').split('.');
  const [last = '', before] = labels.filter((label) => !ROUTES.includes(label)).reverse();
  if (REGION.test(last)) return { region: last, service: before };
  if (isS3(last)) {
    const region = last.slice('s3-'.length);
    if (REGION.test(region)) return { region, service: 's3' };
    // A bucket's own name leads to its region, whichever that is.
    return { service: last, region: before && last !== 's3-external-1' ? undefined : 'us-east-1' };
  }
  // OpenSearch has the region first, and a global service has none.
  return { service: last, region: before && REGION.test(before) ? before : 'us-east-1' };
}

function signingName(label: string): string {
  const name = label.replace(/-fips$/, '');
  return SIGNING_NAMES.find(([pattern]) => pattern.test(name))?.[1] ?? name;
}

export function scopeFor(url: URL, { region, service, usualRegion }: AwsAuth): SigningScope {
  const host = scopeInHost(url);
  return {
    region: region ?? host.region ?? usualRegion ?? 'us-east-1',
    service: service ?? signingName(host.service ?? 's3'),
  };
}
