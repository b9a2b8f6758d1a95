import type { Table } from '../inputs/declare.ts';

/** What comes of each guard when an unset variable leaves it empty. */
const LOSSES: Readonly<Record<string, string>> = {
  checksum: 'no digest of yours is checked',
  signedBy: 'no signer of yours is checked',
  publicKey: 'no signature is checked against a key',
  expect: 'nothing is expected of the answer',
  expectEach: 'nothing is expected of every entry',
  expectStatus: 'any 2xx status passes',
  schema: 'the body is held against no schema',
  abortIf: 'nothing aborts the step',
  waitFor: 'nothing is waited for',
  maxSize: 'a body of any size is taken',
  mask: 'no output is hidden',
  signingKey: 'the request is not signed',
  resolve: 'requests go where DNS points',
  unixSocket: "requests go to the URL's host and port",
  requests: 'only `url` is requested',
  version: 'no version is pinned',
};

/** `empty` has the inputs that were given with nothing in them, and none that were left out. */
export function warningsInEmpty(empty: readonly string[], table: Table): string[] {
  return empty.flatMap((name) => {
    const [loss, word] = [LOSSES[name], table[name]?.omitted];
    const cure = word ? `leave it out or set it to ${word}` : 'leave it out';
    return loss
      ? `\`${name}\` is empty, so ${loss}. Is a variable unset? If it is meant so, ${cure}.`
      : [];
  });
}

/** For a host that has only the inputs that were given. */
export function warningsInGiven(given: ReadonlyMap<string, string>, table: Table): string[] {
  return warningsInEmpty(
    [...given].flatMap(([name, text]) => (text.trim() ? [] : name)),
    table,
  );
}
