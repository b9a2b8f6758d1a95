import type { Input, Table } from '../inputs/declare.ts';
import { INPUTS } from '../inputs/table.ts';
import * as kinds from '../inputs/kinds.ts';

/** A runner passes a default as it does a typed value, so `action.yml` puts this after the job's token. */
export const JOB_TOKEN_MARK = '(default)';

function shared<T>({ kind, help }: Input<T>, changes: Partial<Input<T>> = {}): Input<T> {
  return { kind, help, ...changes };
}

/** What to install. Some hold placeholders, and are parsed further once the release is known. */
export const TOOL_INPUTS = {
  repo: { kind: kinds.line, help: "The tool's repository on GitHub, as owner/name" },
  url: { kind: kinds.line, help: 'URL of an archive or program, instead of `repo`' },
  version: {
    kind: kinds.line,
    omitted: 'auto',
    help: 'A tag, with or without v, or a semver range',
    more: 'A range picks the highest matching release that is not a draft or pre-release. Quote a number such as 1.10, which YAML would turn into 1.1.',
    defaultNote: '`latest` with `repo`',
  },
  versionUrl: {
    kind: kinds.line,
    omitted: 'none',
    help: 'A URL that returns the version to install',
    more: 'Use it instead of `version`.',
  },
  versionFile: {
    kind: { ...kinds.line, name: 'path' },
    omitted: 'none',
    help: 'A file with the version, or a .tool-versions',
    more: 'Use it instead of `version`.',
  },
  minAge: {
    kind: { ...kinds.line, name: 'duration' },
    omitted: 'none',
    help: 'Leave out releases younger than this, as in 7d',
    more: 'It applies to `latest` and to a range, and is refused with `versionUrl`.',
  },
  asset: {
    kind: kinds.line,
    help: "A glob for the release's asset",
    more: 'If none fits, or several fit equally, the error lists them.',
    defaultNote: 'the one for this machine',
  },
  bin: {
    kind: kinds.lines,
    help: 'Names of the programs to put on PATH',
    more: 'Write `name=path` to pick a file inside the archive, or to give it another name.',
    defaultNote: 'the programs found',
  },
  checksum: {
    kind: { ...kinds.template, exact: false },
    omitted: 'auto',
    help: INPUTS.checksum.help,
    more: 'If no checksum is known, a warning gives the SHA-256 to pin.',
    defaultNote: "the asset's digest from the API, else a sums file of the release",
  },
  signedBy: INPUTS.signedBy,
  issuer: INPUTS.issuer,
  publicKey: INPUTS.publicKey,
  signature: {
    kind: kinds.line,
    help: "The signature: a URL, a path or an asset's name",
    more: INPUTS.signature.more,
    defaultNote:
      "with `repo`, GitHub's attestations or a release asset, for the file or its sums file",
  },
  trustedRoot: INPUTS.trustedRoot,
  platform: {
    kind: { ...kinds.line, repeats: true },
    help: 'The system to install for, as in linux/amd64',
    more: 'Others are `darwin/arm64` and `windows/amd64`, for example. With a libc, as in `linux/amd64/glibc`, that build is installed even if it cannot start here. To write, update or check a lock, you may give a list.',
    defaultNote: 'this machine',
  },
  spellings: {
    kind: kinds.lines,
    help: 'Other spellings for placeholders: amd64=x86_64',
  },
  dest: {
    kind: kinds.folder,
    help: 'Save the assets in this folder; do not install',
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
    more: 'They are sent to the origin of `url`. With `repo`, they are sent to the origin of `apiUrl`.',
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
    more: 'A value may hold `{{root}}` and the placeholders of `url`, such as `{{version}}`.',
  }),
  addPath: shared(INPUTS.addPath, {
    help: 'Further folders to put on PATH',
    more: 'A folder may hold the same placeholders as `setEnv`, and must exist.',
  }),
} satisfies Table;

const LOCK_MODES = ['use', 'write', 'update', 'check'] as const;
export type LockMode = (typeof LOCK_MODES)[number];

export interface Modes {
  readonly lock: LockMode;
  readonly verbose: boolean;
}

export const MODE_INPUTS = {
  lock: {
    kind: kinds.keyword(...LOCK_MODES),
    help: 'use, write, update or check the lock beside `tools`',
    more: '`write`, `update` and `check` install nothing, and accept a list in `platform`.',
    defaultNote: '`use`',
    wholeStep: true,
  },
  verbose: shared(INPUTS.verbose, {
    short: 'v',
    help: 'With `tools`, log the requests of every tool',
    more: 'Without it, a tool that is installed has one line. A single tool is always logged in full.',
    defaultNote: '`false`',
    wholeStep: true,
  }),
} satisfies Table;

const TOOLCHAIN_INPUTS = {
  tools: {
    kind: kinds.template,
    help: 'Several tools: a YAML mapping, or a file with it',
    more: "Each key is a tool's name. Its value is `owner/repo@version`, or a mapping of inputs. The step's other inputs are the defaults for every tool.",
    wholeStep: true,
  },
} satisfies Table;

export const INSTALL_INPUTS = {
  ...TOOLCHAIN_INPUTS,
  ...MODE_INPUTS,
  ...TOOL_INPUTS,
  ...LATER_STEP_INPUTS,
  ...ACCESS_INPUTS,
};

export const INSTALL_OUTPUTS = {
  version: 'The version, without `v` or another prefix of its tag.',
  path: 'The folder that was added to `PATH`.',
  root: 'The folder that the tool was unpacked into. If everything in it is inside one folder, it is that folder.',
  url: 'Where the download came from, without credentials.',
  sha256: "The download's SHA-256, in hex.",
  signedBy: 'The identity whose signature was verified, or empty.',
  cacheHit: 'Whether the tool was in the tool cache already.',
  tools: "With `tools`: a JSON object of each tool's outputs, by its name.",
  report: 'After `lock: write` or `update`: a Markdown list of what changed, or empty.',
  error: 'The cause of a failure, and what to try. It is empty on success.',
  errorCode: 'A stable code for the failure. It is empty on success.',
} as const;
