// curl's flags, and what each means here. Those that we share, such as --header, are in the table of inputs.
import type { InputName } from '../../inputs/table.ts';
import { type Command, type Field, type Piece, setInput, usageError } from './command.ts';
import * as values from './curl-values.ts';

/** What the flags have said whose meaning depends on the rest of the line. */
export interface CurlLine {
  readonly command: Command;
  readonly data: Piece[];
  readonly fields: Field[];
  readonly uploads: string[];
  /** Those that --header may replace. */
  readonly headers: Map<string, string>;
  readonly notes: Map<Note, string>;
}

type Note =
  | 'get'
  | 'head'
  | 'urlName'
  | 'serverName'
  | 'folder'
  | 'httpsOnly'
  | 'compressed'
  | 'parallel'
  | 'noGlob'
  | 'noProxy'
  | 'noFail'
  | 'location'
  | 'noLocation'
  | 'methodWord'
  | 'ownFlag';
type Apply = (line: CurlLine, value: string, flag: string) => void;

export type CurlFlag =
  | { readonly takesValue: boolean; readonly apply: Apply }
  /** We lack it, and this is our way. */
  | { readonly instead: string };

const withValue = (apply: Apply): CurlFlag => ({ takesValue: true, apply });
const alone = (apply: Apply): CurlFlag => ({ takesValue: false, apply });
const instead = (way: string): CurlFlag => ({ instead: way });
/** It asks for what happens anyway. */
const ANYWAY = alone(() => undefined);

/** Of several flags for one thing, curl takes the last. */
function replace(command: Command, name: InputName, value: string, flag: string): void {
  if (command.spellings.has(name)) command.inputs.delete(name);
  setInput(command, name, value);
  command.spellings.set(name, flag);
}

function input(name: InputName, convert = (value: string) => value): CurlFlag {
  return withValue(({ command }, value, flag) => {
    const text = convert(value);
    replace(command, name, text, flag);
    // A limit of 0 is none, while a value that was typed empty is for the engine to judge.
    if (value && !text) command.inputs.delete(name);
  });
}

function fixed(name: InputName, value: string): CurlFlag {
  return alone(({ command }, _, flag) => {
    replace(command, name, value, flag);
  });
}

function note(name: Note): Apply {
  return ({ notes }, value) => notes.set(name, value);
}

/** Messages about the input name this flag. */
function spelling(name: InputName, add: Apply): CurlFlag {
  return withValue((line, value, flag) => {
    add(line, value, flag);
    line.command.spellings.set(name, flag);
  });
}

function data(parse: (value: string) => Piece): CurlFlag {
  return spelling('body', (line, value) => line.data.push(parse(value)));
}

function field(parse: (value: string, flag: string) => Field): CurlFlag {
  return spelling('files', ({ fields }, value, flag) => fields.push(parse(value, flag)));
}

/** A flag of which only some values have a meaning here. */
function only(pattern: RegExp, what: string, hint: string, apply: Apply): CurlFlag {
  return withValue((line, value, flag) => {
    if (!pattern.test(value)) throw usageError(`${flag} takes only ${what}`, hint);
    apply(line, value, flag);
  });
}

const TABLE: Readonly<Record<string, CurlFlag>> = {
  '-X --request': input('method'),
  '-I --head': alone(note('head')),
  '-G --get': alone(note('get')),
  '-g --globoff': alone(note('noGlob')),
  '-d --data --data-ascii': data((value) => values.textOrFile(value, 'one line')),
  '--data-binary': data((value) => values.textOrFile(value, 'binary')),
  '--data-raw': data((value) => value),
  '--data-urlencode': data(values.urlencoded),
  '-F --form': field(values.formField),
  '--form-string': field(values.literalField),
  '-T': spelling('uploadFile', ({ uploads }, path) => uploads.push(path)),
  '-A --user-agent': withValue(({ headers }, value) => headers.set('User-Agent', value)),
  '-e --referer': withValue(({ headers }, value) => {
    const url = value.replace(/;auto$/, '');
    if (url) headers.set('Referer', url);
    else headers.delete('Referer');
  }),
  '-b --cookie': only(
    /=|^$/,
    'name=value, and no file',
    'The entries of --requests share a cookie jar.',
    ({ headers }, value) => {
      const earlier = headers.get('Cookie');
      if (value) headers.set('Cookie', earlier ? `${earlier}; ${value}` : value);
    },
  ),
  '--basic': fixed('auth', 'basic'),
  '--digest': fixed('auth', 'digest'),
  '--aws-sigv4': only(
    /^aws(:amz(:[^:]*){0,2})?$/i,
    'aws:amz, or aws:amz:REGION:SERVICE',
    "Other providers' names are not supported; most stores take AWS's too.",
    ({ command }, value, flag) => {
      const [, , region, service] = value.split(':');
      replace(command, 'auth', 'aws', flag);
      if (region) replace(command, 'awsRegion', region, flag);
      if (service) replace(command, 'awsService', service, flag);
    },
  ),
  '--oauth2-bearer': input('token'),

  '--output': spelling('dest', ({ command }, path, flag) => {
    // A second one is for another URL, and does not replace the first.
    setInput(command, 'dest', path, false, flag);
  }),
  '--compressed': alone(note('compressed')),
  '-O --remote-name --remote-name-all': alone(note('urlName')),
  '-J --remote-header-name': alone(note('serverName')),
  '--output-dir': withValue(note('folder')),
  '-i --include --show-headers': alone(({ command }) => command.switches.add('showHead')),
  '-s --silent': alone(({ command }) => command.switches.add('quiet')),
  '-w --write-out': withValue(({ command }, format, flag) => {
    command.aroundStatus = values.statusFormat(format, flag);
  }),
  '--fail-with-body': alone(({ command, notes }) => {
    command.switches.add('showErrorPage');
    notes.delete('noFail');
  }),
  '-f --fail': alone(({ command, notes }) => {
    command.switches.delete('showErrorPage');
    notes.delete('noFail');
  }),
  '--no-fail': alone(note('noFail')),
  '--no-location': alone(note('noLocation')),
  '-L --location': alone(({ notes }) => notes.set('location', '').delete('noLocation')),

  '-m --max-time': input('timeout', values.seconds),
  '--connect-timeout': only(
    /^(\d{1,6}(\.\d+)?|\.\d+)s?$/,
    'seconds',
    'Write 5 or 0.5.',
    ({ command }, value) => {
      command.connectTimeout = Math.ceil(parseFloat(value) * 1000);
    },
  ),
  '--retry': input('retries', values.atMost(1000)),
  '--max-redirs': input('maxRedirects', values.atMost(1000)),
  '--max-filesize': input('maxSize', values.size),
  '-Z --parallel': alone(note('parallel')),
  '--parallel-max': input('concurrency', (count) =>
    count === '0' ? '' : values.atMost(256)(count),
  ),
  '-x': input('proxy', values.proxy),
  '--socks5': input('proxy', (address) => values.proxy(address, 'socks5')),
  '--socks5-hostname': input('proxy', (address) => values.proxy(address, 'socks5h')),
  '--noproxy': only(/^\*$/, "'*'", 'List hosts in the variable NO_PROXY.', note('noProxy')),
  '--proto': only(/^=https$/, "'=https'", 'Leave it out.', note('httpsOnly')),
  '--cacert': input('caCert'),
  '-E --cert': withValue(({ command }, value, flag) => {
    const [file, password] = values.certificate(value);
    replace(command, 'clientCert', file, flag);
    if (password) replace(command, 'clientKeyPassword', password, flag);
  }),
  // The kind of a file is told from its content.
  '--cert-type --key-type': only(
    /^(pem|der|p12)$/i,
    'PEM, DER or P12',
    'Export it to a file.',
    () => undefined,
  ),
  '--key': input('clientKey'),
  '--pass': input('clientKeyPassword'),

  '-S --show-error --create-dirs': ANYWAY,
  '-N --no-buffer -q --disable -# --progress-bar --no-progress-meter': ANYWAY,
  '--retry-connrefused --remove-on-error --http1.1 --tlsv1.2': ANYWAY,

  '-D --dump-header': instead('Use -i, --print headers or --show headers.'),
  '-c --cookie-jar': instead(
    "Use --requests, whose entries share cookies, or --capture 'c=cookie NAME'.",
  ),
  '-C --continue-at': instead('Leave it out: a retry of a download resumes by itself.'),
  '-z --time-cond -R --remote-time': instead('Use --use-timestamp.'),
  '--etag-save --etag-compare': instead('Use --use-caches.'),
  '-r --range': instead("Use -H 'Range: bytes=FROM-TO'."),
  '--url-query': instead('Use --query name=value.'),
  '--retry-all-errors --retry-max-time': instead('Use --wait-for 2m to repeat after any failure.'),
  '-y --speed-time -Y --speed-limit': instead('Use --idle-timeout, with a unit.'),
  '-K --config -: --next': instead('Use --requests, with a YAML file.'),
  '-n --netrc --netrc-file --netrc-optional': instead('Use -u USER with HTTP_TASKS_PASSWORD.'),
  '--anyauth --ntlm --negotiate': instead('Use --auth basic, digest or bearer.'),
  '--location-trusted': instead(
    'Credentials never follow a redirect to another origin; give that URL.',
  ),
  '--post301 --post302 --post303': instead('Only 307 and 308 keep a POST; give the final URL.'),
  '-U --proxy-user': instead('Use --proxy http://USER:PASSWORD@HOST:PORT.'),
  '--connect-to': instead('Use --resolve host=address:port.'),
  '-4 --ipv4 -6 --ipv6': instead('Both are tried; to choose, use --resolve host=address.'),
  '--capath': instead('Use --ca-cert FILE, or the variable SSL_CERT_DIR.'),
  '--trace --trace-ascii': instead('Use -v, or --show request,headers,body.'),
  '--stderr': instead('Redirect standard error in the shell.'),
  '-0 --http1.0 --http2 --http2-prior-knowledge --http3': instead(
    'Leave it out: requests use HTTP/1.1.',
  ),
  '--tlsv1.3': instead('Leave it out: the newest version that the server has is used.'),
  '--abstract-unix-socket': instead('Use --unix-socket with the path of a socket.'),
  '--limit-rate': instead('The rate cannot be limited; --connections 1 keeps to one connection.'),
};

export const CURL_FLAGS = new Map(
  Object.entries(TABLE).flatMap(([flags, meaning]) =>
    flags.split(' ').map((flag) => [flag, meaning] as const),
  ),
);
