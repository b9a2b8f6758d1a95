// The library takes an identity for an unanchored pattern, so it is never given one.
import type { X509Certificate } from '@sigstore/core';
import type { Policy } from '../policy.ts';
import { otherSigner, shown } from './refusal.ts';

const GITHUB_ISSUER = 'https://token.actions.githubusercontent.com';
const TENANT_ISSUER = /^https:\/\/token\.actions\.([\w-]+\.ghe\.com)$/;
const REPO_OR_WORKFLOW = /^([\w.-]+\/[\w.-]+)(?:\/(\.github\/workflows\/[^/@]+))?$/;
/** A file's name may hold an @ too, so what follows must be a whole ref or a commit. */
const WORKFLOW_AT_REF = /^(.+?)\/(\.github\/workflows\/[^/]+)@(?:refs\/.+|[\da-f]{40,64})$/;

const FULCIO = '1.3.6.1.4.1.57264.1';

/** The first extensions hold bare text, and those that replaced them a DER string. */
function claimsOf(certificate: X509Certificate, server: string) {
  const bare = (number: number) => certificate.extension(`${FULCIO}.${number}`)?.value.toString();
  const encoded = (number: number) =>
    certificate.extension(`${FULCIO}.${number}`)?.valueObj.subs[0]?.value.toString();
  const repo = bare(5);
  return {
    name: certificate.subjectAltName ?? '',
    issuer: encoded(8) ?? bare(1) ?? '',
    ranFor: encoded(12) ?? (repo && `${server}/${repo}`),
  };
}

/**
 * Gives the identity in a verified certificate, if the policy asks for it. Anyone can call a
 * reusable workflow, so as with gh, the repository that it ran for must fit too.
 */
export function checkIdentity(certificate: X509Certificate, policy: Policy): string {
  const { signedBy = '', issuer = GITHUB_ISSUER } = policy;
  const server = `https://${TENANT_ISSUER.exec(issuer)?.[1] ?? 'github.com'}`;
  const claims = claimsOf(certificate, server);
  const name = shown(claims.name) || 'a certificate without a name';
  if (claims.issuer !== issuer)
    throw otherSigner(`${name} of the issuer ${shown(claims.issuer)}`, `${signedBy} of ${issuer}`);

  const [, repo, workflow] = REPO_OR_WORKFLOW.exec(signedBy) ?? [];
  if (!repo) {
    if (!signedBy || claims.name !== signedBy) throw otherSigner(name, signedBy);
    return claims.name;
  }

  // GitHub's names of owners and repositories have no case. Those of files have.
  const isRepo = (url: string | undefined, wanted: string): boolean =>
    url?.toLowerCase() === `${server}/${wanted}`.toLowerCase();
  const [, home, file] = WORKFLOW_AT_REF.exec(claims.name) ?? [];
  if (!isRepo(home, repo) || (workflow && workflow !== file)) throw otherSigner(name, signedBy);
  const callers = workflow && policy.repo ? [...new Set([repo, policy.repo])] : [repo];
  if (!callers.some((caller) => isRepo(claims.ranFor, caller))) {
    const ranFor = shown(claims.ranFor ?? 'no repository');
    throw otherSigner(`${name} run for ${ranFor}`, `for ${callers.join(' or ')}`);
  }
  return claims.name;
}
