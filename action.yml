# Generated from the input tables in src/ by "npm run generate". Do not edit.
name: http-tasks
description: Webhooks, health gates, smoke tests and verified downloads, in place of curl
branding:
  icon: globe
  color: blue
inputs:
  url:
    description: 'The URL, or several, one a line. Besides `http:` and `https:`, a GET takes `ftp:`, `file:`, `tcp:`, `postgres:`, `mysql:`, `redis:`, `rediss:`, `grpc:` and `grpcs:`. With `requests`, it is their base. Default: required without `requests`.'
    required: false
  method:
    description: 'GET, HEAD, POST, PUT or any other method. Default: GET; POST with `body`, `uploadFile` or `files`.'
    required: false
  headers:
    description: Request headers; they replace the defaults. A repeated name is sent on repeated lines, except `Cookie`, whose values are joined.
    required: false
  body:
    description: Text to send, byte for byte. Its type is JSON if it is a JSON object or array, else UTF-8 text.
    required: false
  bodyFile:
    description: A text file to send as `body`, placeholders filled. Its type comes from its extension.
    required: false
  vars:
    description: 'For {{name}}: name=text, ENV_NAME, or name < path. Each is escaped for the place where it stands, so any text is safe.'
    required: false
  varsFile:
    description: A dotenv file of vars. `vars` wins over it.
    required: false
  params:
    description: Form fields for POST, PUT and PATCH; else the query. With `files` they are multipart fields, with `uploadFile` they are ignored, and with `body` they are an error.
    required: false
  query:
    description: Added to the URL's query, whatever the method.
    required: false
  uploadFile:
    description: A file to stream as the body. A glob makes a request for each file. The name fills `{{filename}}`, or is appended to a URL that ends in `/`; `{{path}}` keeps its folders.
    required: false
  files:
    description: Field and path of files to send as multipart. A glob gives a part for each match. `;type=` and `;filename=` may follow the path.
    required: false
  contentType:
    description: "The body's media type. `none` sends no such header. With `multipart/form-data`, `params` are sent as parts. Default: from the file's extension or the body."
    required: false
  token:
    description: A bearer token.
    required: false
  username:
    description: The user for basic, digest or FTP.
    required: false
  password:
    description: The password, taken exactly as given.
    required: false
  auth:
    description: "none, basic, bearer, digest, oidc or aws. `oidc` sends the job's GitHub OIDC token as the bearer. `aws` signs with AWS Signature Version 4, with the keys in `username` and `password`, or else in the `AWS_` variables. Default: from the credentials given."
    required: false
  audience:
    description: The audience of the OIDC token.
    required: false
  awsRegion:
    description: 'The region in an AWS signature. Default: from an amazonaws.com host, AWS_REGION or AWS_DEFAULT_REGION, else us-east-1.'
    required: false
  awsService:
    description: 'The service in an AWS signature. Default: from an amazonaws.com host, else s3.'
    required: false
  signingKey:
    description: A secret that signs the body, by HMAC-SHA256. Line breaks around it are dropped. `none` is the same as leaving it out.
    required: false
    default: none
  signingStyle:
    description: 'github, hex, base64 or standard. `standard` means Standard Webhooks. Default: `github`.'
    required: false
  signatureHeader:
    description: Another name for the signature's header. `hex` and `base64` need it.
    required: false
  expectStatus:
    description: 'Good statuses, as in 200, 3xx, 401-403. By default, a download also refuses a 202, 204 or 205 that holds no file. `auto` is the same as leaving it out. Default: `200-299`.'
    required: false
    default: auto
  expect:
    description: 'Conditions that must all hold: $.state == done. `none` is the same as leaving it out.'
    required: false
    default: none
  expectEach:
    description: Conditions for every entry, beside its own. `none` is the same as leaving it out.
    required: false
    default: none
  schema:
    description: A JSON Schema file that the body must fit. It is JSON or YAML. A `#/pointer` may follow the path, as for one schema in an OpenAPI file. `none` is the same as leaving it out.
    required: false
    default: none
  abortIf:
    description: Conditions of which any one ends the step at once.
    required: false
  capture:
    description: 'Output name and subject: id=$.job.id. A missing subject fails the request.'
    required: false
  mask:
    description: Captured outputs, or body, to treat as secrets.
    required: false
  failOnError:
    description: 'Fail when the request fails. With false a failed request is a warning. A wrong input or a cancellation fails regardless. Default: `true`.'
    required: false
  waitFor:
    description: Repeat until success, for at most this long. 0 means no waiting.
    required: false
  interval:
    description: 'The pause while waiting, or with `repeat`. Unless it is set, a port that refuses connections is tried at least every 100ms, and `repeat` makes no pause. Default: `1s`.'
    required: false
  consecutive:
    description: 'Successes in a row that end the wait. Default: `1`.'
    required: false
  expectError:
    description: 'Pass only by failing: connect, dns, tls or timeout. Any response is a failure. With `waitFor`, it waits until something is gone.'
    required: false
  repeat:
    description: 'A canary: send this many requests, one by one. Each has a new connection and no retry. Conditions may then use `p50`, `p90`, `p95` and `p99`.'
    required: false
  maxFailures:
    description: 'How many of `repeat` may fail, such as 2 or 5%. Default: 0.'
    required: false
  retries:
    description: 'Further attempts after a temporary failure. That means a network error, a timeout, a rate limit or a status such as 503. Default: 2 for a GET with `dest` or `extract`, else 0.'
    required: false
  retryDelay:
    description: 'The first pause between retries. It doubles up to 30s, unless the server asks for a pause. Default: `1s`.'
    required: false
  timeout:
    description: 'Limit for one whole attempt, body included. 0 means none. Default: none; 30s with `waitFor` or `repeat`.'
    required: false
  idleTimeout:
    description: 'Limit for connecting and for silence. 0 means none. Default: `60s`.'
    required: false
  dest:
    description: The file or folder to save to. Only a complete, successful response replaces it. End a folder with `/`.
    required: false
  checksum:
    description: sha256:HEX, or the URL or path of a sums file. Other algorithms work too. A `dest` that already matches is not fetched again. `none` is the same as leaving it out.
    required: false
    default: none
  extract:
    description: A folder to unpack the download into. It takes zip, tar, gzip, xz, zstd and bzip2. `dest` is then optional.
    required: false
  stripComponents:
    description: 'Leading folders to drop while unpacking. Default: `0`.'
    required: false
  include:
    description: Globs for what to unpack. They are matched after `stripComponents`, and `!` excludes.
    required: false
  executable:
    description: "Set the file's run bits. Default: `false`."
    required: false
  mirrors:
    description: URLs to try in order when `url` fails. Credentials stay with `url`'s origin.
    required: false
  maxSize:
    description: Refuse a larger body.
    required: false
  connections:
    description: 'Most parallel ranges for one file. They are added only while they help; 1 turns them off. Default: `8`.'
    required: false
  useCaches:
    description: 'Allow caches, and keep downloads locally. With false, caches on the way are told to ask the origin. Default: `false`.'
    required: false
  cacheDir:
    description: "Where `useCaches` keeps downloads. Default: `http-tasks` in the runner's tool cache, else in the user's cache folder."
    required: false
  useTimestamp:
    description: "Download only if newer than `dest`. HTTP only. The file takes the server's time as its own. Default: `false`."
    required: false
  signedBy:
    description: 'Who must have signed: owner/repo, or an identity. `owner/repo/.github/workflows/x.yml` names one workflow. Any other identity needs `issuer`. The match is exact. `none` is the same as leaving it out.'
    required: false
    default: none
  issuer:
    description: 'The OIDC issuer of `signedBy`. Default: GitHub Actions.'
    required: false
  publicKey:
    description: 'Or the key that signed: PEM or minisign. It is the text of the key, or a path. `none` is the same as leaving it out.'
    required: false
    default: none
  signature:
    description: URL or path of a Sigstore bundle, .sig or .minisig. It may be of the file, or of the sums file that `checksum` names.
    required: false
  trustedRoot:
    description: "A trusted_root.json, for a private Sigstore. Default: Sigstore's public one."
    required: false
  requests:
    description: A YAML list of requests, a file with one, or a glob. An entry's keys are these inputs, and `name`. The step's own inputs are its defaults. `none` is the same as leaving it out.
    required: false
    default: none
  paginate:
    description: 'Join all pages: true, $.next or cursor=$.next. `true` follows the `Link` header. The pages of a GET become one JSON document.'
    required: false
  maxPages:
    description: 'Fail if there are more pages than this. Default: `100`.'
    required: false
  cookies:
    description: "Share cookies between entries. With false an entry neither sends nor stores the step's cookies. Default: `true`."
    required: false
  keepGoing:
    description: 'After a failed entry, run the others. The step still fails at the end. Default: `false`.'
    required: false
  concurrency:
    description: 'URLs, entries or items at once. While waiting, all URLs are watched at once. An entry may set it only beside `forEach`. Default: 8; 1 with `requests`.'
    required: false
  setEnv:
    description: NAME=value pairs to set for later steps. They are set only if the step passes, and take vars, captures, `{{dest}}` and `{{extract}}`.
    required: false
  addPath:
    description: Folders to put on PATH for later steps. They take the same placeholders as `setEnv`, and must exist once the step has passed.
    required: false
  show:
    description: Log any of body, headers, captures, request. Secrets stay hidden.
    required: false
  verbose:
    description: 'Log the route, the headers and a dot per block. Default: `false`.'
    required: false
  summary:
    description: 'Write a table to the job summary. Default: true while waiting, or with `requests` or `signature`.'
    required: false
  junit:
    description: A file for a JUnit XML report. It has a test case for each entry or URL.
    required: false
  maxRedirects:
    description: 'Redirects to follow. 0 makes the 3xx itself the response. Default: `20`.'
    required: false
  proxy:
    description: 'A web or SOCKS proxy URL, or none. `http:`, `https:`, `socks4:`, `socks4a:`, `socks5:` or `socks5h:`. It holds for loopback targets too. Default: from the environment.'
    required: false
  resolve:
    description: Hosts, each with the address to connect to. `host=address`, or curl's `host:port:address`. The name still serves for `Host` and the certificate. `none` is the same as leaving it out.
    required: false
    default: none
  unixSocket:
    description: A Unix socket or Windows pipe to connect to. It serves the URL's origin only, and no proxy is used for it.
    required: false
  caCert:
    description: 'Further trusted certificates: PEM text or a path.'
    required: false
  clientCert:
    description: 'A certificate for mutual TLS: PEM text or a path.'
    required: false
  clientKey:
    description: 'Its private key: PEM text or a path.'
    required: false
  clientKeyPassword:
    description: The password of an encrypted key.
    required: false
  insecure:
    description: 'Skip certificate checks. Default: `false`.'
    required: false
  destinationProperty:
    description: A further output that gets the body. A binary body, or one over 1 MiB, then fails the request. Ignored with `dest`.
    required: false
  successProperty:
    description: A further output, true on success. It is left unset on failure.
    required: false
  useResponseCode:
    description: 'Success depends on the status. With false any complete response is a success. Default: `true`.'
    required: false
  blockSize:
    description: 'KiB per file block and progress dot. Default: `64`.'
    required: false
  authType:
    description: Another name for `auth`.
    required: false
outputs:
  success:
    description: '`true` or `false`.'
  status:
    description: The HTTP status; empty without one.
  body:
    description: The text as received, that of a failed request too. Empty if it went to `dest`, is binary, or is over 1 MiB.
  headers:
    description: A JSON object with names in lower case. Repeats are joined with `, `, but `set-cookie` is an array.
  url:
    description: The final URL, without credentials.
  dest:
    description: The file's absolute path.
  changed:
    description: Whether this step wrote the file.
  bytes:
    description: Body bytes received.
  attempts:
    description: How many attempts were made.
  duration:
    description: Milliseconds, over all attempts.
  error:
    description: Empty on success, else the cause and what to try.
  errorCode:
    description: Empty on success, else a stable code.
  results:
    description: A JSON array with an object for each URL or entry, in order, keyed like the outputs but without `body`. An entry also has `name` and `skipped`, and a file from a glob has `uploadFile`.
  passed:
    description: How many requests passed. Each item of `forEach` counts.
  failed:
    description: 'How many failed, those with `failOnError: false` too.'
  skipped:
    description: How many were skipped, or stopped on account of another.
  report:
    description: A few lines of plain text for a chat message, without secrets.
  signedBy:
    description: The identity whose signature was verified; a line for each if there are several.
runs:
  using: node24
  main: dist/index.js
