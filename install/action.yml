# Generated from the input tables in src/ by "npm run generate". Do not edit.
name: http-tasks install
description: Installs a tool from a GitHub release or a URL, verified, and puts it on PATH
branding:
  icon: globe
  color: blue
inputs:
  tools:
    description: 'Several tools: a YAML mapping, or a file with it. Each name has owner/repo@version, or inputs of its own. The other inputs are their defaults.'
    required: false
  lock:
    description: 'use, write, update or check the lock beside `tools`. The last three install nothing, and take a list in `platform`. Default: `use`.'
    required: false
  repo:
    description: owner/name, whose GitHub releases hold the tool.
    required: false
  url:
    description: 'Instead of `repo`: an archive or a bare program.'
    required: false
  version:
    description: 'A tag, with or without v, or a semver range. A range takes the highest release that is no draft or pre-release. Quote a number such as 1.10, which YAML would make 1.1. `auto` is the same as leaving it out. Default: `latest` with `repo`.'
    required: false
    default: auto
  versionUrl:
    description: 'Instead of `version`: a URL whose text is the version.'
    required: false
  minAge:
    description: Leave out releases younger than this, as in 7d. It holds for `latest` and for a range.
    required: false
  asset:
    description: "A glob for the release's asset. If none fits, or several fit equally, the error lists them. Default: the one for this machine."
    required: false
  bin:
    description: 'Names to put on PATH. `name=path` names the file inside the archive, or renames it. Default: the programs found.'
    required: false
  checksum:
    description: "sha256:HEX, or the URL or path of a sums file. With none, a warning gives the SHA-256 to pin. `auto` is the same as leaving it out. Default: the asset's digest from the API, else a sums file of the release."
    required: false
    default: auto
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
    description: "The signature: a URL, a path or an asset's name. It may be of the file, or of the sums file that `checksum` names. Default: with `repo`, GitHub's attestations, else one beside the asset or its sums file."
    required: false
  trustedRoot:
    description: "A trusted_root.json, for a private Sigstore. Default: Sigstore's public one."
    required: false
  platform:
    description: 'As in linux/amd64, darwin/arm64, windows/amd64. To write, update or check a lock, it is a list. Default: this machine.'
    required: false
  spellings:
    description: "Pairs that respell a placeholder's value: amd64=x86_64."
    required: false
  dest:
    description: A folder to save the assets in, instead of installing. Every asset that `asset` matches is verified and saved. Nothing is unpacked or put on `PATH`.
    required: false
  cacheDir:
    description: "Where tools are kept. Default: `http-tasks` in the runner's tool cache, else in the user's cache folder."
    required: false
  apiUrl:
    description: "The address of GitHub's API. Default: `GITHUB_API_URL`, else `https://api.github.com`."
    required: false
  setEnv:
    description: NAME=value pairs to set for later steps. They take `{{root}}`, `{{version}}` and the other placeholders of `url`.
    required: false
  addPath:
    description: Further folders to put on PATH. They take the same placeholders as `setEnv`, and must exist.
    required: false
  token:
    description: "A GitHub token. It is sent to `apiUrl`'s origin only, and never to `url`. Default: the job's token, for the job's own server only."
    required: false
    default: ${{ github.token }} (default)
  headers:
    description: Request headers. They go to the origin of `url`, or of `apiUrl` with `repo`.
    required: false
  proxy:
    description: 'A web or SOCKS proxy URL, or none. `http:`, `https:`, `socks4:`, `socks4a:`, `socks5:` or `socks5h:`. It holds for loopback targets too. Default: from the environment.'
    required: false
  caCert:
    description: 'Further trusted certificates: PEM text or a path.'
    required: false
  retries:
    description: 'Further attempts after a temporary failure. That means a network error, a timeout, a rate limit or a status such as 503. Default: 2.'
    required: false
  timeout:
    description: 'Limit for one whole attempt, body included. 0 means none. Default: none.'
    required: false
outputs:
  version:
    description: The version, without `v` or another prefix of its tag.
  path:
    description: The folder that was added to `PATH`.
  root:
    description: The top of the unpacked tree, without a single wrapping folder.
  url:
    description: Where the download came from, without credentials.
  sha256:
    description: The download's SHA-256, in hex.
  signedBy:
    description: The identity whose signature was verified, or empty.
  cacheHit:
    description: Whether the tool was in the tool cache already.
  tools:
    description: "With `tools`: a JSON object of each tool's outputs, by its name."
  report:
    description: 'After `lock: write` or `update`: a Markdown list of what changed, or empty.'
  error:
    description: Empty on success, else the cause and what to try.
  errorCode:
    description: Empty on success, else a stable code.
runs:
  using: node24
  main: ../dist/install/index.js
