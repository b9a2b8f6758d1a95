// What people call our inputs, by the input. Names are matched in lower case, without `-` and `_`.
type Names = Readonly<Record<string, RegExp>>;

function whole(parts: TemplateStringsArray, ...words: string[]): RegExp {
  return new RegExp(`^(${String.raw(parts, ...words)})$`);
}

const DEMAND =
  '(expect(s|ed)?|assert|must|should|required?|ensure|verify|validate|check|match|valid|accept(ed|able)?|allow(ed)?|success(ful)?|ok|want(ed)?)';
const LIMIT = '(min|max)(imum)?';
const STATUS = '(http|response)?(status(es)?|(status)?codes?)';
const PART = '(response|body|json|xml|text|content(type)?|headers?|schema|jsonpath|openapi)';
const TEST = '((not)?(contains?|match(es)?|equals?|includes?)|regexp?|pattern)';
const DIGEST = '((sha(1|224|256|384|512)|md5|blake(2b?|3))(sums?|hash|checksum|digest)?|integrity)';
const BODY = '(body|payload|json|data|xml)';

/** Names that can only mean a check. */
export const CHECKS: Names = {
  checksum: whole`${DEMAND}?${DIGEST}|${DEMAND}(checksum|hash|digest)|(${DIGEST}|checksums?)(file|url)`,
  expectStatus: whole`(${DEMAND}|${LIMIT})${STATUS}|${STATUS}(expected|${LIMIT}|range|${TEST})`,
  maxSize: whole`max(imum)?(file|body|response|content|download)(size|length|bytes)`,
  expect: whole`(wait|poll|retry)?until|assert(s|ions?)?|expectations?|${DEMAND}(${PART}+${TEST}?|${TEST})|${PART}+(${TEST}|check|assertions?)|(response|body)schema|success(if|when|condition|criteria)|${LIMIT}(responsetime|latency)(ms)?`,
  abortIf: whole`(fail|abort|stop|error)(if|when|unless)|(fail|abort)(on|if|when)(${STATUS}|(${PART}|${TEST})+)`,
};

/** Names that mean a check in `with`, and may mean anything as a job's own variable. */
export const LIKELY_CHECKS: Names = {
  checksum: whole`(verify|check|validate|require)(signature|attestation|provenance)|(gpg|pgp|cosign|minisign)(key|signature|publickey)`,
  expect: whole`(expect|assert|mustnot|musthave|mustbe).+|(openapi|swagger|jsonschema|schema)(spec|schema)?(file|path|url)?|${TEST}(text|string)|(not)?contains|${LIMIT}(duration|bytes|length|size|items|count|cert(ificate)?days)`,
};

/** Names that mean a body in a step whose method asks for one. */
export const LIKELY_BODIES: Names = {
  body: /^(message|text|contents?|graphql|mutation)$/,
  uploadFile: /^(file(path|name)?|(message|content|template)(file|path)|attachment)$/,
};

/** What other actions and curl call our inputs. */
export const SYNONYMS: Names = {
  signingKey: /^((webhook|hmac|signing|signature)?secret|(webhook|hmac|signature)key|hmac)$/,
  body: whole`(request|post|http|raw)?${BODY}+(raw|text|string|binary|base64|template)?`,
  uploadFile: whole`(request|post|http|raw|upload)?${BODY}+(from)?(file|path|filename)+|upload(path)?|filetoupload`,
  params: /^form(data)?$/,
  dest: /^(output|destination|(out|response)file|saveas)$/,
  headers: /^(custom|http|request)headers$/,
  method: /^(http|request)method$/,
  token: /^bearer(token)?$/,
  retries: /^(retry(count)?|max(retries|attempts))$/,
  waitFor: /^wait$/,
  extract: /^(unzip|untar|unpack)$/,
  expectStatus: /^statuscodes?$/,
  checksum: /^(hash|digest)$/,
  version: /^(tag|release)$/,
};
