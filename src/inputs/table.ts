import type { Parsed, Table, ValuesOf } from './declare.ts';
import * as kinds from './kinds.ts';

const request = {
  url: {
    kind: kinds.urls,
    help: 'The URL, or several, one a line',
    more: 'Besides `http:` and `https:`, a GET takes `ftp:`, `file:`, `tcp:`, `postgres:`, `mysql:`, `redis:`, `rediss:`, `grpc:` and `grpcs:`. With `requests`, it is their base.',
    defaultNote: 'required without `requests`',
  },
  method: {
    kind: kinds.method,
    help: 'GET, HEAD, POST, PUT or any other method',
    defaultNote: 'GET; POST with `body`, `uploadFile` or `files`',
  },
  headers: {
    kind: kinds.headers,
    flag: 'header',
    short: 'H',
    help: 'Request headers; they replace the defaults',
    more: 'A repeated name is sent on repeated lines, except `Cookie`, whose values are joined.',
  },
  body: {
    kind: kinds.template,
    help: 'Text to send, byte for byte',
    more: 'Its type is JSON if it is a JSON object or array, else UTF-8 text.',
  },
  bodyFile: {
    kind: kinds.bodyFile,
    help: 'A text file to send as `body`, placeholders filled',
    more: 'Its type comes from its extension.',
  },
  vars: {
    kind: kinds.lines,
    flag: 'var',
    wholeStep: true,
    help: 'For {{name}}: name=text, ENV_NAME, or name < path',
    more: 'Each is escaped for the place where it stands, so any text is safe.',
  },
  varsFile: {
    kind: kinds.pathAsTyped,
    wholeStep: true,
    help: 'A dotenv file of vars',
    more: '`vars` wins over it.',
  },
  params: {
    kind: kinds.pairs,
    flag: 'param',
    help: 'Form fields for POST, PUT and PATCH; else the query',
    more: 'With `files` they are multipart fields, with `uploadFile` they are ignored, and with `body` they are an error.',
  },
  query: { kind: kinds.pairs, help: "Added to the URL's query, whatever the method" },
  uploadFile: {
    kind: kinds.upload,
    help: 'A file to stream as the body',
    more: 'A glob makes a request for each file. The name fills `{{filename}}`, or is appended to a URL that ends in `/`; `{{path}}` keeps its folders.',
  },
  files: {
    kind: kinds.files,
    flag: 'file',
    help: 'Field and path of files to send as multipart',
    more: 'A glob gives a part for each match. `;type=` and `;filename=` may follow the path.',
  },
  contentType: {
    kind: kinds.headerValue,
    help: "The body's media type",
    more: '`none` sends no such header. With `multipart/form-data`, `params` are sent as parts.',
    defaultNote: "from the file's extension or the body",
  },
} satisfies Table;

const authentication = {
  token: { kind: kinds.token, help: 'A bearer token' },
  username: { kind: kinds.line, help: 'The user for basic, digest or FTP' },
  password: { kind: kinds.exactText, help: 'The password, taken exactly as given' },
  auth: {
    kind: kinds.keyword('none', 'basic', 'bearer', 'digest', 'oidc', 'aws'),
    alias: 'authType',
    help: 'none, basic, bearer, digest, oidc or aws',
    more: "`oidc` sends the job's GitHub OIDC token as the bearer. `aws` signs with AWS Signature Version 4, with the keys in `username` and `password`, or else in the `AWS_` variables.",
    defaultNote: 'from the credentials given',
  },
  audience: { kind: kinds.line, help: 'The audience of the OIDC token' },
  awsRegion: {
    kind: kinds.line,
    help: 'The region in an AWS signature',
    defaultNote: 'from an amazonaws.com host, AWS_REGION or AWS_DEFAULT_REGION, else us-east-1',
  },
  awsService: {
    kind: kinds.line,
    help: 'The service in an AWS signature',
    defaultNote: 'from an amazonaws.com host, else s3',
  },
  signingKey: {
    kind: kinds.signingKey,
    omitted: 'none',
    help: 'A secret that signs the body, by HMAC-SHA256',
    more: 'Line breaks around it are dropped.',
  },
  signingStyle: {
    kind: kinds.keyword('github', 'hex', 'base64', 'standard'),
    default: 'github',
    help: 'github, hex, base64 or standard',
    more: '`standard` means Standard Webhooks.',
  },
  signatureHeader: {
    kind: kinds.signatureHeader,
    help: "Another name for the signature's header",
    more: '`hex` and `base64` need it.',
  },
} satisfies Table;

const checks = {
  expectStatus: {
    kind: kinds.statusList,
    default: '200-299',
    omitted: 'auto',
    help: 'Good statuses, as in 200, 3xx, 401-403',
    more: 'By default, a download also refuses a 202, 204 or 205 that holds no file.',
  },
  expect: {
    kind: kinds.conditions,
    omitted: 'none',
    help: 'Conditions that must all hold: $.state == done',
  },
  expectEach: {
    kind: kinds.conditions,
    omitted: 'none',
    wholeStep: true,
    help: 'Conditions for every entry, beside its own',
  },
  schema: {
    kind: kinds.schema,
    omitted: 'none',
    help: 'A JSON Schema file that the body must fit',
    more: 'It is JSON or YAML. A `#/pointer` may follow the path, as for one schema in an OpenAPI file.',
  },
  abortIf: { kind: kinds.conditions, help: 'Conditions of which any one ends the step at once' },
  capture: {
    kind: kinds.captures,
    help: 'Output name and subject: id=$.job.id',
    more: 'A missing subject fails the request.',
  },
  mask: { kind: kinds.outputNames, help: 'Captured outputs, or body, to treat as secrets' },
  failOnError: {
    kind: kinds.boolean,
    default: 'true',
    help: 'Fail when the request fails',
    more: 'With false a failed request is a warning. A wrong input or a cancellation fails regardless.',
  },
} satisfies Table;

const timing = {
  waitFor: {
    kind: kinds.duration,
    help: 'Repeat until success, for at most this long',
    more: '0 means no waiting.',
  },
  interval: {
    kind: kinds.duration,
    default: '1s',
    help: 'The pause while waiting, or with `repeat`',
    more: 'Unless it is set, a port that refuses connections is tried at least every 100ms, and `repeat` makes no pause.',
  },
  consecutive: {
    kind: kinds.integer(1, 100_000),
    default: '1',
    help: 'Successes in a row that end the wait',
  },
  expectError: {
    kind: kinds.keywords('connect', 'dns', 'tls', 'timeout'),
    help: 'Pass only by failing: connect, dns, tls or timeout',
    more: 'Any response is a failure. With `waitFor`, it waits until something is gone.',
  },
  repeat: {
    kind: kinds.integer(1, 10_000),
    help: 'A canary: send this many requests, one by one',
    more: 'Each has a new connection and no retry. Conditions may then use `p50`, `p90`, `p95` and `p99`.',
  },
  maxFailures: {
    kind: kinds.allowance,
    help: 'How many of `repeat` may fail, such as 2 or 5%',
    defaultNote: '0',
  },
  retries: {
    kind: kinds.integer(0, 1000),
    help: 'Further attempts after a temporary failure',
    more: 'That means a network error, a timeout, a rate limit or a status such as 503.',
    defaultNote: '2 for a GET with `dest` or `extract`, else 0',
  },
  retryDelay: {
    kind: kinds.duration,
    default: '1s',
    help: 'The first pause between retries',
    more: 'It doubles up to 30s, unless the server asks for a pause.',
  },
  timeout: {
    kind: kinds.duration,
    help: 'Limit for one whole attempt, body included',
    more: '0 means none.',
    defaultNote: 'none; 30s with `waitFor` or `repeat`',
  },
  idleTimeout: {
    kind: kinds.duration,
    default: '60s',
    help: 'Limit for connecting and for silence',
    more: '0 means none.',
  },
} satisfies Table;

const downloads = {
  dest: {
    kind: kinds.dest,
    short: 'o',
    help: 'The file or folder to save to',
    more: 'Only a complete, successful response replaces it. End a folder with `/`.',
  },
  checksum: {
    kind: kinds.checksum,
    omitted: 'none',
    help: 'sha256:HEX, or the URL or path of a sums file',
    more: 'Other algorithms work too. A `dest` that already matches is not fetched again.',
  },
  extract: {
    kind: kinds.folder,
    help: 'A folder to unpack the download into',
    more: 'It takes zip, tar, gzip, xz, zstd and bzip2. `dest` is then optional.',
  },
  stripComponents: {
    kind: kinds.integer(0, 100),
    default: '0',
    help: 'Leading folders to drop while unpacking',
  },
  include: {
    kind: kinds.patterns,
    help: 'Globs for what to unpack',
    more: 'They are matched after `stripComponents`, and `!` excludes.',
  },
  executable: { kind: kinds.boolean, default: 'false', help: "Set the file's run bits" },
  mirrors: {
    kind: kinds.urls,
    flag: 'mirror',
    help: 'URLs to try in order when `url` fails',
    more: "Credentials stay with `url`'s origin.",
  },
  maxSize: { kind: kinds.size, help: 'Refuse a larger body' },
  connections: {
    kind: kinds.integer(1, 32),
    default: '8',
    help: 'Most parallel ranges for one file',
    more: 'They are added only while they help; 1 turns them off.',
  },
  useCaches: {
    kind: kinds.boolean,
    default: 'false',
    help: 'Allow caches, and keep downloads locally',
    more: 'With false, caches on the way are told to ask the origin.',
  },
  cacheDir: {
    kind: kinds.folder,
    help: 'Where `useCaches` keeps downloads',
    defaultNote: "`http-tasks` in the runner's tool cache, else in the user's cache folder",
  },
  useTimestamp: {
    kind: kinds.boolean,
    default: 'false',
    help: 'Download only if newer than `dest`',
    more: "HTTP only. The file takes the server's time as its own.",
  },
} satisfies Table;

const signatures = {
  signedBy: {
    kind: kinds.trustedLine,
    omitted: 'none',
    help: 'Who must have signed: owner/repo, or an identity',
    more: '`owner/repo/.github/workflows/x.yml` names one workflow. Any other identity needs `issuer`. The match is exact.',
  },
  issuer: {
    kind: kinds.trustedLine,
    help: 'The OIDC issuer of `signedBy`',
    defaultNote: 'GitHub Actions',
  },
  publicKey: {
    kind: kinds.publicKey,
    omitted: 'none',
    help: 'Or the key that signed: PEM or minisign',
    more: 'It is the text of the key, or a path.',
  },
  signature: {
    kind: kinds.signature,
    help: 'URL or path of a Sigstore bundle, .sig or .minisig',
    more: 'It may be of the file, or of the sums file that `checksum` names.',
  },
  trustedRoot: {
    kind: kinds.trustedRoot,
    help: 'A trusted_root.json, for a private Sigstore',
    defaultNote: "Sigstore's public one",
  },
} satisfies Table;

const several = {
  requests: {
    kind: kinds.template,
    omitted: 'none',
    wholeStep: true,
    help: 'A YAML list of requests, a file with one, or a glob',
    more: "An entry's keys are these inputs, and `name`. The step's own inputs are its defaults.",
  },
  paginate: {
    kind: kinds.paging,
    help: 'Join all pages: true, $.next or cursor=$.next',
    more: '`true` follows the `Link` header. The pages of a GET become one JSON document.',
  },
  maxPages: {
    kind: kinds.integer(1, 100_000),
    default: '100',
    help: 'Fail if there are more pages than this',
  },
  cookies: {
    kind: kinds.boolean,
    default: 'true',
    help: 'Share cookies between entries',
    more: "With false an entry neither sends nor stores the step's cookies.",
  },
  keepGoing: {
    kind: kinds.boolean,
    default: 'false',
    wholeStep: true,
    help: 'After a failed entry, run the others',
    more: 'The step still fails at the end.',
  },
  concurrency: {
    kind: kinds.integer(1, 256),
    help: 'URLs, entries or items at once',
    more: 'While waiting, all URLs are watched at once. An entry may set it only beside `forEach`.',
    defaultNote: '8; 1 with `requests`',
  },
} satisfies Table;

const laterSteps = {
  setEnv: {
    kind: kinds.lines,
    wholeStep: true,
    help: 'NAME=value pairs to set for later steps',
    more: 'They are set only if the step passes, and take vars, captures, `{{dest}}` and `{{extract}}`.',
  },
  addPath: {
    kind: kinds.lines,
    wholeStep: true,
    help: 'Folders to put on PATH for later steps',
    more: 'They take the same placeholders as `setEnv`, and must exist once the step has passed.',
  },
} satisfies Table;

const reports = {
  show: {
    kind: kinds.keywords('body', 'headers', 'captures', 'request'),
    help: 'Log any of body, headers, captures, request',
    more: 'Secrets stay hidden.',
  },
  verbose: {
    kind: kinds.boolean,
    default: 'false',
    short: 'v',
    help: 'Log the route, the headers and a dot per block',
  },
  summary: {
    kind: kinds.boolean,
    wholeStep: true,
    help: 'Write a table to the job summary',
    defaultNote: 'true while waiting, or with `requests` or `signature`',
  },
  junit: {
    kind: kinds.path,
    wholeStep: true,
    help: 'A file for a JUnit XML report',
    more: 'It has a test case for each entry or URL.',
  },
} satisfies Table;

const network = {
  maxRedirects: {
    kind: kinds.integer(0, 1000),
    default: '20',
    help: 'Redirects to follow',
    more: '0 makes the 3xx itself the response.',
  },
  proxy: {
    kind: kinds.proxy,
    help: 'A web or SOCKS proxy URL, or none',
    more: '`http:`, `https:`, `socks4:`, `socks4a:`, `socks5:` or `socks5h:`. It holds for loopback targets too.',
    defaultNote: 'from the environment',
  },
  resolve: {
    kind: kinds.resolutions,
    omitted: 'none',
    help: 'Hosts, each with the address to connect to',
    more: "`host=address`, or curl's `host:port:address`. The name still serves for `Host` and the certificate.",
  },
  unixSocket: {
    kind: kinds.unixSocket,
    help: 'A Unix socket or Windows pipe to connect to',
    more: "It serves the URL's origin only, and no proxy is used for it.",
  },
  caCert: { kind: kinds.certificates, help: 'Further trusted certificates: PEM text or a path' },
  clientCert: {
    kind: kinds.certificates,
    help: 'A certificate for mutual TLS: PEM text or a path',
  },
  clientKey: { kind: kinds.privateKey, help: 'Its private key: PEM text or a path' },
  clientKeyPassword: { kind: kinds.line, help: 'The password of an encrypted key' },
  insecure: {
    kind: kinds.boolean,
    default: 'false',
    short: 'k',
    help: 'Skip certificate checks',
  },
} satisfies Table;

const ant = {
  destinationProperty: {
    kind: kinds.outputName,
    help: 'A further output that gets the body',
    more: 'A binary body, or one over 1 MiB, then fails the request. Ignored with `dest`.',
  },
  successProperty: {
    kind: kinds.outputName,
    help: 'A further output, true on success',
    more: 'It is left unset on failure.',
  },
  useResponseCode: {
    kind: kinds.boolean,
    default: 'true',
    help: 'Success depends on the status',
    more: 'With false any complete response is a success.',
  },
  blockSize: {
    kind: kinds.integer(1, 16_384),
    default: '64',
    help: 'KiB per file block and progress dot',
  },
} satisfies Table;

/** Each input is declared here once. `action.yml`, `--help` and the reference come from this. */
export const INPUTS = {
  ...request,
  ...authentication,
  ...checks,
  ...timing,
  ...downloads,
  ...signatures,
  ...several,
  ...laterSteps,
  ...reports,
  ...network,
  ...ant,
};

/** What most people need comes first, in the groups and in each of them. */
export const INPUT_GROUPS: Readonly<Record<string, Table>> = {
  Request: request,
  Authentication: authentication,
  'Checks and captures': checks,
  'Waiting, retries and time limits': timing,
  Downloads: downloads,
  Signatures: signatures,
  'Several requests': several,
  'For later steps': laterSteps,
  'Log and reports': reports,
  'Redirects, proxies and TLS': network,
  "For Ant's HTTP tasks": ant,
};

export type InputName = keyof typeof INPUTS;
export type Values = ValuesOf<typeof INPUTS>;
export type Inputs = Parsed<typeof INPUTS>;

/** A capture or another output that the user names takes the place of one of these. */
export const OVERVIEW_OUTPUTS = {
  passed: 'How many requests passed. Each item of `forEach` counts.',
  failed: 'How many failed, those with `failOnError: false` too.',
  skipped: 'How many were skipped, or stopped on account of another.',
  report: 'A few lines of plain text for a chat message, without secrets.',
  signedBy: 'The identity whose signature was verified; a line for each if there are several.',
} as const;

export const OUTPUTS = {
  success: '`true` or `false`.',
  status: 'The HTTP status; empty without one.',
  body: 'The text as received, that of a failed request too. Empty if it went to `dest`, is binary, or is over 1 MiB.',
  headers:
    'A JSON object with names in lower case. Repeats are joined with `, `, but `set-cookie` is an array.',
  url: 'The final URL, without credentials.',
  dest: "The file's absolute path.",
  changed: 'Whether this step wrote the file.',
  bytes: 'Body bytes received.',
  attempts: 'How many attempts were made.',
  duration: 'Milliseconds, over all attempts.',
  error: 'Empty on success, else the cause and what to try.',
  errorCode: 'Empty on success, else a stable code.',
  results:
    'A JSON array with an object for each URL or entry, in order, keyed like the outputs but without `body`. An entry also has `name` and `skipped`, and a file from a glob has `uploadFile`.',
} as const;
