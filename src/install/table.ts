import type { Input, Table } from '../inputs/declare.ts';
import * as kinds from '../inputs/kinds.ts';
import { INPUTS } from '../inputs/table.ts';

/** A runner passes a default as it does a typed value, so `action.yml` puts this after the job's token. */
export const JOB_TOKEN_MARK = '(default)';

function shared<T>({ kind, help }: Input<T>, changes: Partial<Input<T>> = {}): Input<T> {
  return { kind, help, ...changes };
}

/** What to install. Some hold placeholders, and are parsed further once the release is known. */
export const TOOL_INPUTS = {
  repo: { kind: kinds.line, help: 'owner/name, whose GitHub releases hold the tool' },
  url: { kind: kinds.line, help: 'Instead of `repo`: an archive or a bare program' },
  version: {
    kind: kinds.line,
    omitted: 'auto',
    help: 'A tag, with or without v, or a semver range',
    more: 'A range takes the highest release that is no draft or pre-release. Quote a number such as 1.10, which YAML would make 1.1.',
    defaultNote: '`latest` with `repo`',
  },
  versionUrl: {
    kind: kinds.line,
    help: 'Instead of `version`: a URL whose text is the version',
  },
  minAge: {
    kind: { ...kinds.line, name: 'duration' },
    help: 'Leave out releases younger than this, as in 7d',
    more: 'It holds for `latest` and for a range.',
  },
  asset: {
    kind: kinds.line,
    help: "A glob for the release's asset",
    more: 'If none fits, or several fit equally, the error lists them.',
    defaultNote: 'the one for this machine',
  },
  bin: {
    kind: kinds.lines,
    help: 'Names to put on PATH',
    more: '`name=path` names the file inside the archive, or renames it.',
    defaultNote: 'the programs found',
  },
  checksum: {
    kind: { ...kinds.template, exact: false },
    omitted: 'auto',
    help: INPUTS.checksum.help,
    more: 'With none, a warning gives the SHA-256 to pin.',
    defaultNote: "the asset's digest from the API, else a sums file of the release",
  },
  signedBy: INPUTS.signedBy,
  issuer: INPUTS.issuer,
  publicKey: INPUTS.publicKey,
  signature: {
    kind: kinds.line,
    help: "The signature: a URL, a path or an asset's name",
    more: INPUTS.signature.more,
    defaultNote: "with `repo`, GitHub's attestations, else one beside the asset or its sums file",
  },
  trustedRoot: INPUTS.trustedRoot,
  platform: {
    kind: { ...kinds.line, repeats: true },
    help: 'As in linux/amd64, darwin/arm64, windows/amd64',
    more: 'To write, update or check a lock, it is a list.',
    defaultNote: 'this machine',
  },
  spellings: {
    kind: kinds.lines,
    help: "Pairs that respell a placeholder's value: amd64=x86_64",
  },
  dest: {
    kind: kinds.folder,
    help: 'A folder to save the assets in, instead of installing',
    more: 'Every asset that `asset` matches is verified and saved. Nothing is unpacked or put on `PATH`.',
  },
  cacheDir: shared(INPUTS.cacheDir, {
    help: 'Where tools are kept',
    defaultNote: INPUTS.cacheDir.defaultNote,
  }),
  apiUrl: {
    kind: kinds.line,
    help: "The address of GitHub's API",
    defaultNote: '`GITHUB_API_URL`, else `https://api.github.com`',
  },
} satisfies Table;

/** How to reach it. These mean what they do in the request action. */
export const ACCESS_INPUTS = {
  token: shared(INPUTS.token, {
    help: 'A GitHub token',
    more: "It is sent to `apiUrl`'s origin only, and never to `url`.",
    defaultNote: "the job's token, for the job's own server only",
  }),
  headers: shared(INPUTS.headers, {
    help: 'Request headers',
    more: 'They go to the origin of `url`, or of `apiUrl` with `repo`.',
    flag: 'header',
    short: 'H',
  }),
  proxy: INPUTS.proxy,
  caCert: INPUTS.caCert,
  retries: { ...INPUTS.retries, defaultNote: '2' },
  timeout: { ...INPUTS.timeout, defaultNote: 'none' },
} satisfies Table;

const LATER_STEP_INPUTS = {
  setEnv: shared(INPUTS.setEnv, {
    more: 'They take `{{root}}`, `{{version}}` and the other placeholders of `url`.',
  }),
  addPath: shared(INPUTS.addPath, {
    help: 'Further folders to put on PATH',
    more: 'They take the same placeholders as `setEnv`, and must exist.',
  }),
} satisfies Table;

const LOCK_MODES = ['use', 'write', 'update', 'check'] as const;
export type LockMode = (typeof LOCK_MODES)[number];

export const LOCK_INPUTS = {
  lock: {
    kind: kinds.keyword(...LOCK_MODES),
    help: 'use, write, update or check the lock beside `tools`',
    more: 'The last three install nothing, and take a list in `platform`.',
    defaultNote: '`use`',
    wholeStep: true,
  },
} satisfies Table;

const TOOLCHAIN_INPUTS = {
  tools: {
    kind: kinds.template,
    help: 'Several tools: a YAML mapping, or a file with it',
    more: 'Each name has owner/repo@version, or inputs of its own. The other inputs are their defaults.',
    wholeStep: true,
  },
} satisfies Table;

export const INSTALL_INPUTS = {
  ...TOOLCHAIN_INPUTS,
  ...LOCK_INPUTS,
  ...TOOL_INPUTS,
  ...LATER_STEP_INPUTS,
  ...ACCESS_INPUTS,
};

export const INSTALL_OUTPUTS = {
  version: 'The version, without `v` or another prefix of its tag.',
  path: 'The folder that was added to `PATH`.',
  root: 'The top of the unpacked tree, without a single wrapping folder.',
  url: 'Where the download came from, without credentials.',
  sha256: "The download's SHA-256, in hex.",
  signedBy: 'The identity whose signature was verified, or empty.',
  cacheHit: 'Whether the tool was in the tool cache already.',
  tools: "With `tools`: a JSON object of each tool's outputs, by its name.",
  report: 'After `lock: write` or `update`: a Markdown list of what changed, or empty.',
  error: 'Empty on success, else the cause and what to try.',
  errorCode: 'Empty on success, else a stable code.',
} as const;
