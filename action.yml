# Generated from the input tables in src/ by "npm run generate". Do not edit.
name: http-tasks
description: Webhooks, health gates, smoke tests and verified downloads, in place of curl
branding:
  icon: globe
  color: blue
inputs:
  url:
    description: "The URL, or several, one a line. Besides `http:` and `https:`, a GET takes `ftp:`, `file:`, `tcp:`, `postgres:`, `mysql:`, `redis:`, `rediss:`, `grpc:` and `grpcs:`. `s3://bucket/key` is that object, with `auth: aws`, and a body is sent to it with PUT. With `requests`, it is the base for the entries' URLs. Default: required without `requests`."
    required: false
  method:
    description: 'GET, HEAD, POST, PUT or any other method. Default: GET; POST with `body`, `uploadFile` or `files`.'
    required: false
  headers:
    description: 'Request headers, as in Name: value. A header replaces the default one of the same name. A name that you repeat is sent once for each value, but the values of `Cookie` are joined.'
    required: false
  body:
    description: Text to send, byte for byte. By default, a JSON object or array is sent as JSON, and anything else as UTF-8 text.
    required: false
  bodyFile:
    description: A text file to send, with each {{name}} filled in. It takes the place of `body`. Its content type comes from its extension. `none` is the same as leaving it out.
    required: false
    default: none
  vars:
    description: 'Fill {{name}}: name=text, ENV_NAME or name < file. The three forms take the value from the text, an environment variable or a file. A value is escaped for the place where it is inserted, such as a URL or a JSON body.'
    required: false
  varsFile:
    description: A dotenv file of vars. A name that is also in `vars` takes its value from `vars`.
    required: false
  params:
    description: Form fields, or query parameters for a GET. POST, PUT and PATCH send them as a form, and other methods add them to the query. With `files` they are multipart fields, with `uploadFile` they are ignored, and with `body` they are an error.
    required: false
  query:
    description: Query parameters to add, whatever the method.
    required: false
  uploadFile:
    description: A file to stream as the body. Globs, one a line, make a request for each file, and a line that starts with `!` leaves files out. A URL that ends in `/` gets the file's path below the glob, or with PUT a single file's name. `{{path}}` and `{{filename}}` put it elsewhere. `none` is the same as leaving it out.
    required: false
    default: none
  files:
    description: 'Files to send as a multipart form: field=path. A glob gives a part for each match, and `field=!glob` leaves files out. `;type=` and `;filename=` may follow the path. `none` is the same as leaving it out.'
    required: false
    default: none
  contentType:
    description: "The body's media type. With `none`, no `Content-Type` header is sent. With `multipart/form-data`, `params` are sent as parts. Default: from the file's extension or the body."
    required: false
  pack:
    description: Upload a folder as zip, tar, tar.gz or tar.zst. `uploadFile` is then a folder, or globs. The archive is the body, and is named after the folder. It keeps run bits and links, and the same files give the same bytes. `none` is the same as leaving it out.
    required: false
    default: none
  token:
    description: A bearer token. `none` is the same as leaving it out.
    required: false
    default: none
  username:
    description: The user name for a basic, digest or FTP login.
    required: false
  password:
    description: The password, taken exactly as given.
    required: false
  auth:
    description: "none, basic, bearer, digest, oidc or aws. `oidc` sends the job's GitHub OIDC token as a bearer token. `aws` signs the request with AWS Signature Version 4. It takes the keys from `username` and `password`, or else from the `AWS_` variables. Default: from the credentials given."
    required: false
  audience:
    description: 'The audience of the OIDC token. It is for `auth: oidc` and `{{$oidcToken}}`.'
    required: false
  awsRegion:
    description: "The region in an AWS signature. Default: from the host's name, AWS_REGION or AWS_DEFAULT_REGION, else us-east-1."
    required: false
  awsService:
    description: 'The service in an AWS signature. Default: from the name of an AWS host, else s3.'
    required: false
  awsEndpoint:
    description: 'The URL of the store for s3:// URLs. Default: AWS_ENDPOINT_URL_S3 or AWS_ENDPOINT_URL, else AWS itself.'
    required: false
  signingKey:
    description: A secret to sign the body with, by HMAC-SHA256. Line breaks around it are dropped. `none` is the same as leaving it out.
    required: false
    default: none
  signingStyle:
    description: 'github, hex, base64 or standard. This is the format of the signature. `standard` means Standard Webhooks. Default: `github`.'
    required: false
  signatureHeader:
    description: The header that carries the signature. It replaces the style's own header. The styles `hex` and `base64` have none, so they need this input.
    required: false
  expectStatus:
    description: 'Statuses that pass: 200, 3xx, 401-403. By default, a download refuses a 202, 204 or 205. Setting this also accepts a sign-in page, or a file that does not fit its name. `auto` is the same as leaving it out. Default: `200-299`.'
    required: false
    default: auto
  expect:
    description: 'Conditions that must all hold: $.state == done. `none` is the same as leaving it out.'
    required: false
    default: none
  expectEach:
    description: Conditions that every entry must also meet. `none` is the same as leaving it out.
    required: false
    default: none
  schema:
    description: A JSON Schema file that the body must fit. The file is JSON or YAML. To pick one schema in it, as in an OpenAPI file, add a `#/pointer` to the path. `none` is the same as leaving it out.
    required: false
    default: none
  abortIf:
    description: Stop at once if any of these conditions holds. `none` is the same as leaving it out.
    required: false
    default: none
  capture:
    description: 'Values to keep as outputs: id=$.job.id. The request fails if the response has no such value.'
    required: false
  mask:
    description: Vars, captures, or body, to treat as secrets. A value that goes into a credential, or is plainly named as one, is a secret already. `!name` keeps it plain, so that it can be a job output. `none` is the same as leaving it out.
    required: false
    default: none
  failOnError:
    description: 'Fail when the request fails. With `false`, a failed request is only a warning. A wrong input or a cancellation still fails the step. Default: `true`.'
    required: false
  openapi:
    description: An OpenAPI file that each response must fit. The file is OpenAPI 3 or Swagger 2, in JSON or YAML. A method, path, status or media type that it does not describe fails. The summary lists the operations that were not tried. `none` is the same as leaving it out.
    required: false
    default: none
  waitFor:
    description: Repeat until success, for at most this long. 0 means no waiting. A POST that the server has accepted is not sent again. `none` is the same as leaving it out.
    required: false
    default: none
  interval:
    description: 'The pause for `waitFor` and `repeat`. If you do not set it, a port that refuses connections is tried at least every 100ms, and `repeat` makes no pause. Default: `1s`.'
    required: false
  consecutive:
    description: 'Successes in a row that end the wait. Default: `1`.'
    required: false
  expectError:
    description: 'The error to expect: connect, dns, tls or timeout. The request passes only if it ends in such an error, so any response fails it. With `waitFor`, use it to wait until a service is gone. `none` is the same as leaving it out.'
    required: false
    default: none
  repeat:
    description: Send the request this many times, as a canary. The requests go one by one, each on a new connection and without retries. Conditions may then use the percentiles `p50`, `p90`, `p95` and `p99`. `none` is the same as leaving it out.
    required: false
    default: none
  maxFailures:
    description: 'Failures that `repeat` allows, such as 2 or 5%. Default: 0.'
    required: false
  retries:
    description: 'Further attempts after a temporary failure. A temporary failure is a network error, a timeout, a rate limit or a status such as 503. Default: 2 for a GET with `dest` or `extract`, and a PUT of `uploadFile`; else 0.'
    required: false
  retryDelay:
    description: 'The first pause between retries. The pause doubles with each retry, up to 30s. If the server asks for a longer one, that is used. Default: `1s`.'
    required: false
  timeout:
    description: 'Time limit for one attempt, including the body. 0 means no limit. Default: none; 30s with `waitFor` or `repeat`.'
    required: false
  idleTimeout:
    description: 'Time limit to connect, or without any data. 0 means no limit. Default: `60s`.'
    required: false
  dest:
    description: The file or folder to save to. Only a complete, successful response replaces the file. End the name of a folder with `/`.
    required: false
  checksum:
    description: sha256:HEX, or the URL or path of a sums file. Other algorithms work too. A `dest` that already matches is not fetched again. With `uploadFile` or `files`, it checks those files before any is sent, unless `dest` or `extract` saves the answer. `none` is the same as leaving it out.
    required: false
    default: none
  extract:
    description: A folder to unpack the download into. The download may be zip, tar, gzip, xz, zstd or bzip2. With this input, `dest` is optional.
    required: false
  stripComponents:
    description: 'Leading folders to drop while unpacking. Default: `0`.'
    required: false
  include:
    description: Globs for what to unpack. They are matched after `stripComponents`, and `!` excludes.
    required: false
  executable:
    description: 'Make the file executable. Default: `false`.'
    required: false
  mirrors:
    description: URLs to try in order when `url` fails. Credentials are sent only to the origin of `url`.
    required: false
  maxSize:
    description: Fail if the body is larger than this. `none` is the same as leaving it out.
    required: false
    default: none
  connections:
    description: 'The most connections to use for one file. Each fetches a range of the file, and more are opened only while that is faster. 1 turns parallel ranges off. Default: `8`.'
    required: false
  useCaches:
    description: 'Allow caches, and keep downloads locally. With `false`, proxies and other caches are told to check with the server. Default: `false`.'
    required: false
  cacheDir:
    description: "Where `useCaches` keeps downloads. Default: `http-tasks` in the runner's tool cache, else in the user's cache folder."
    required: false
  useTimestamp:
    description: 'Download only if newer than `dest`. It works over HTTP only. The saved file gets the modification time that the server gives. Default: `false`.'
    required: false
  signedBy:
    description: 'Who must have signed: owner/repo, or an identity. `owner/repo/.github/workflows/x.yml` names one workflow, and `@refs/tags/v1` after it one ref. For a reusable workflow, add `for owner/repo`, the repository that called it. Any other identity needs `issuer`. The match is exact. `none` is the same as leaving it out.'
    required: false
    default: none
  issuer:
    description: 'The OIDC issuer of `signedBy`. Default: GitHub Actions.'
    required: false
  publicKey:
    description: 'The key that must have signed: PEM or minisign. Give the text of the key or a path, instead of `signedBy`. `none` is the same as leaving it out.'
    required: false
    default: none
  signature:
    description: URL or path of a Sigstore bundle, .sig or .minisig. It may sign the file itself, or the sums file that `checksum` names.
    required: false
  trustedRoot:
    description: "A trusted_root.json, for a private Sigstore. Default: Sigstore's public one."
    required: false
  requests:
    description: A YAML list of requests, a file with one, or a glob. An entry's keys are the inputs of this action, and `name`, `if` and `forEach`. The step's own inputs are the defaults for every entry. `none` is the same as leaving it out.
    required: false
    default: none
  setup:
    description: Entries to run once, before all files. Each file of `requests` starts with their captures and cookies. Their clean-ups run after the last file. `none` is the same as leaving it out.
    required: false
    default: none
  only:
    description: Run only the entries whose names match. Each line is a glob. The entries that they need run too, and so do the clean-ups that use those captures.
    required: false
  paginate:
    description: "Join all pages: true, cursor=$.next or page += 1. `true` follows the `Link` header. A path or a header gives the next page's URL, or with `name=` the value for that query parameter. `name += 1` and `name += length($.items)` raise it until a page has no items. `body.name` is a member of a POST's JSON body. The pages become one JSON document."
    required: false
  maxPages:
    description: 'Fail if there are more pages than this. Default: `100`.'
    required: false
  cookies:
    description: 'Share cookies between entries. With `false`, an entry neither sends nor stores the shared cookies. Default: `true`.'
    required: false
  keepGoing:
    description: 'After a failed entry, run the others. The step still fails at the end. Default: `false`.'
    required: false
  concurrency:
    description: 'How many URLs, entries or items at once, or auto. `auto` starts at 8, grows to at most 128 while that is faster, and shrinks when the server objects. With `waitFor`, all URLs are watched at once. An entry may set it only if it has `forEach`. A number also limits the parts of an upload to S3. Default: `auto` for GET, HEAD and PUT, else 8; 1 with `requests`.'
    required: false
  setEnv:
    description: NAME=value pairs to set for later steps. They are set only if the step passes. A value may hold vars, captures, `{{dest}}` and `{{extract}}`.
    required: false
  addPath:
    description: Folders to put on PATH for later steps. A folder may hold the same placeholders as `setEnv`. It must exist once the step has passed.
    required: false
  show:
    description: Log any of body, headers, captures, request. Secrets stay hidden.
    required: false
  verbose:
    description: 'Log the proxy in use, headers and progress dots. Default: `false`.'
    required: false
  summary:
    description: 'Write a table to the job summary. Default: true while waiting, or with `requests`, `openapi` or `signature`.'
    required: false
  junit:
    description: A file for a JUnit XML report. It has a test case for each entry or URL.
    required: false
  dryRun:
    description: 'Check everything, and print curl lines instead. It sends nothing, changes no file, and sets no variable. Default: `false`.'
    required: false
  maxRedirects:
    description: 'Redirects to follow. With 0, the redirect itself is the response. Default: `20`.'
    required: false
  proxy:
    description: 'A web or SOCKS proxy URL, or none. The scheme is `http:`, `https:`, `socks4:`, `socks4a:`, `socks5:` or `socks5h:`. A proxy that is set here is used even for loopback addresses. Default: from the environment.'
    required: false
  resolve:
    description: "Connect to this address for a host: host=address. curl's form, `host:port:address`, works too, and the host `*` stands for every other. The host's name is still used in the `Host` header and to check the certificate. `none` is the same as leaving it out."
    required: false
    default: none
  unixSocket:
    description: A Unix socket or Windows pipe to connect to. It is used only for requests to the URL's origin, and those bypass any proxy. `none` is the same as leaving it out.
    required: false
    default: none
  caCert:
    description: 'Further trusted certificates: PEM text or a path. A file may also be DER.'
    required: false
  clientCert:
    description: 'A certificate for mutual TLS: PEM text or a path. It may also be DER, or a PKCS#12 file (`.pfx`, `.p12`) that holds the key too. In a secret, give either as Base64.'
    required: false
  clientKey:
    description: "The client's private key: PEM text or a path."
    required: false
  clientKeyPassword:
    description: The password of `clientKey`, or of a PKCS#12 file.
    required: false
  insecure:
    description: 'Skip certificate checks. Default: `false`.'
    required: false
  destinationProperty:
    description: The name of an extra output for the body. A binary body, or one over 1 MiB, then fails the request. This input is ignored with `dest` or `extract`.
    required: false
  successProperty:
    description: The name of an extra output, true on success. It is left unset on failure.
    required: false
  useResponseCode:
    description: 'Let the status decide whether the request passes. With `false`, any complete response passes, and so does a `tcp:` port that closes at once. Default: `true`.'
    required: false
  blockSize:
    description: 'KiB in a file block, and per progress dot. Default: `64`.'
    required: false
  authType:
    description: Another name for `auth`.
    required: false
outputs:
  success:
    description: '`true` or `false`.'
  status:
    description: The HTTP status, or empty if there is none.
  body:
    description: The body as it was received, even if the request failed. It is empty if the body went to `dest`, is binary, or is over 1 MiB.
  headers:
    description: The response headers as a JSON object, with names in lower case. The values of a repeated header are joined with `, `, but `set-cookie` is an array.
  url:
    description: The final URL, without a user name or password. Its query is kept, even a signed one.
  dest:
    description: The absolute path of the saved file.
  changed:
    description: Whether this step wrote `dest` or, without one, unpacked the file.
  bytes:
    description: How many bytes of the body were received.
  attempts:
    description: How many attempts were made.
  duration:
    description: How long all attempts took, in milliseconds.
  error:
    description: The cause of a failure, and what to try. It is empty on success.
  errorCode:
    description: A stable code for the failure. It is empty on success.
  results:
    description: A JSON array with an object for each URL or entry, in order. The keys are named like these outputs, but there is no `body`. An entry also has `name` and `skipped`, and a file from a glob has `uploadFile`.
  passed:
    description: How many requests passed. Each item of `forEach` counts.
  failed:
    description: 'How many requests failed, including those with `failOnError: false`.'
  skipped:
    description: How many requests were skipped, or were stopped because another failed.
  report:
    description: A few lines of plain text for a chat message, without secrets.
  signedBy:
    description: The identity whose signature was verified. If there are several, each has a line.
runs:
  using: node24
  main: dist/index.js
