// Nobody reads the warnings of a green step. So a step may warn only where its result can be right.

/** Every warning: when it is given, and why the result can be right all the same. */
export const WARNINGS = {
  forgiven: ['A request with `failOnError: false` fails.', 'The step asked for that.'],
  emptyToken: ['`token` is empty.', 'A fork has no secrets, and a server that needs one refuses.'],
  unknownInput: [
    'An unknown input resembles one that cannot change the result, or one that the step has.',
    'It may be a variable of the job.',
  ],
  idleInput: [
    'An input such as `interval` or `cacheDir` has nothing to act on.',
    'The same is sent, checked and saved without it.',
  ],
  paramsBesideFile: ['`params` stands beside `uploadFile`.', 'Ant ignores it too.'],
  braces: [
    'A `{{name}}` stays as it is, in a step without `vars` or in an uploaded file.',
    'It may be a template that is meant for the server.',
  ],
  dollar: ['A file of requests has `${{name}}`.', 'The `$` may be meant, as in a price.'],
  bodyType: [
    '`body` is one `name=value` sent as text, or JSON sent as a form.',
    'Some servers take exactly that.',
  ],
  spaceInSecret: [
    'A password ends with a line break, or a signing key with a space.',
    'That may be part of it, and if it is not, the server refuses.',
  ],
  unencrypted: [
    'Credentials go unencrypted to a host other than loopback.',
    'The host may be a container or on a private network.',
  ],
  insecure: ['`insecure` is on.', 'The step asked for that.'],
  resolveMissed: [
    "`resolve` missed, in a line of curl's flags or a step that fails anyway.",
    'curl ignores it too.',
  ],
  format: [
    'A body misses a `format` of its schema.',
    'JSON Schema makes `format` a note, and not a demand.',
  ],
  unmarkedEnd: [
    'The server does not mark the end of a download.',
    'That is valid HTTP/1.0, and the file is mostly whole.',
  ],
  redirectSaved: ['The page of a redirect is saved.', 'The step accepts that status.'],
  keptNewer: ['`useTimestamp` keeps a file that is newer.', 'The step asked for that.'],
  stillEncoded: ["A line of curl's flags saves a compressed body.", 'curl saves the same bytes.'],
  notKept: [
    'A cache entry, the job summary, or the `results` or `paths` output cannot be written whole.',
    'The requests and files are right, and a step that reads an empty output as JSON fails.',
  ],
  partsLeft: [
    'An upload in parts cannot be aborted.',
    'The upload has an outcome of its own, and its parts are no object.',
  ],
  unverified: [
    'An install knows no checksum, or a lock no signer.',
    'Many projects publish none, and nothing says that the file is wrong.',
  ],
  tokenRefused: [
    "GitHub's API refuses the token, and is asked without it.",
    'A public release is the same for everyone.',
  ],
  releasesCut: [
    'GitHub lists only the newest releases.',
    'The one that is taken is in the range, and to find none is an error.',
  ],
  platformGone: [
    'A locked release has lost its file for another platform.',
    'The lock keeps its digest, so an install there cannot get other bytes.',
  ],
  emptyStdin: [
    "Standard input is empty, in a line of curl's flags or one with its own checks.",
    'An empty body may be meant.',
  ],
  terminal: [
    'The command reads the keyboard, or cannot print a body.',
    'It only tells the person at the terminal what happens.',
  ],
} as const satisfies Record<string, readonly [when: string, why: string]>;

declare const LISTED: unique symbol;

/** The only text that a log takes as a warning. */
export type Warning = string & { readonly [LISTED]: true };

export function warning(_kind: keyof typeof WARNINGS, text: string): Warning {
  return text as Warning;
}

/** The same warning, after the place that it is about. */
export function warningAt(place: string, listed: Warning): Warning {
  return `${place}: ${listed}` as Warning;
}
