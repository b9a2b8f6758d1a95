// What curl's flags mean together, once the whole line has been read.
import { safeFileName } from '../../base/text/safe-name.ts';
import {
  type Command,
  givenTwice,
  type Payload,
  setInput,
  STDIN,
  urlsOf,
  usageError,
} from './command.ts';
import type { CurlLine } from './curl-flags.ts';
import { resolutions, seconds, unlessNoHeader } from './curl-values.ts';
import { flagOf } from './flags.ts';

function setDefault({ inputs }: Command, name: string, value: string): void {
  if (!inputs.has(name)) inputs.set(name, value);
}

function hasHeader({ inputs }: Command, name: string): boolean {
  return new RegExp(`^[ \\t]*${name}[ \\t]*[:=;]`, 'im').test(inputs.get('headers') ?? '');
}

function payloadOf({ command, data, fields, uploads, notes }: CurlLine): Payload | undefined {
  const [path, second] = uploads;
  if (second !== undefined) throw usageError(givenTwice('-T').message, "Use a glob: -T 'dist/*'.");
  const given = new Map<string, Payload>();
  if (data.length > 0) given.set('-d', { kind: notes.has('get') ? 'query' : 'body', pieces: data });
  if (fields.length > 0) given.set('-F', { kind: 'form', fields });
  if (path !== undefined) given.set('-T', { kind: 'file', path: path === '.' ? STDIN : path });
  if (given.size === 0) return undefined;
  const own = ['body', 'uploadFile', 'files', 'params'].filter((name) => command.inputs.has(name));
  const [one = '', other] = [...given.keys(), ...own.map(flagOf)];
  if (other) throw usageError(`${one} cannot be sent with ${other}`, 'A request has one body.');
  return given.get(one);
}

const DEFAULTS = {
  body: { method: 'POST', type: 'application/x-www-form-urlencoded' },
  form: { method: 'POST', type: 'multipart/form-data' },
  file: { method: 'PUT', type: 'none' },
};

function settleUpload({ command, uploads }: CurlLine): void {
  const { inputs, asCurl } = command;
  const path = inputs.get('uploadFile');
  if (path !== undefined && asCurl) {
    uploads.push(path);
    inputs.delete('uploadFile');
  } else if (path !== undefined && !inputs.has('method')) {
    throw usageError(
      "--upload-file sends a POST, and curl's a PUT, and this line has flags of both",
      'Name the method, as in -X PUT.',
    );
  }
  if (asCurl && uploads.length === 1 && urlsOf(command).length > 1)
    throw usageError(
      'curl would upload to the first URL only',
      'To upload to all, begin with PUT.',
    );
}

/** The flags that both have, in what only curl means by them. */
function settleShared({ command: { inputs, asCurl } }: CurlLine): void {
  const [headers, resolve] = [inputs.get('headers'), inputs.get('resolve')];
  if (headers && asCurl) inputs.set('headers', headers.replace(/^.+$/gm, unlessNoHeader));
  if (resolve) inputs.set('resolve', resolutions(resolve));
}

/** A range or a list, but no placeholder. */
const CURL_GLOB = /\[(\d+-\d+|[a-z]-[a-z])(:\d+)?\]|(?<!\{)\{[^{},]*,[^{}]*\}/i;

function settleRequest(line: CurlLine): void {
  const { command, notes, headers } = line;
  for (const [name, value] of headers) {
    if (!hasHeader(command, name)) setInput(command, 'headers', `${name}: ${value}`, true);
  }
  if (notes.has('head')) setDefault(command, 'method', 'HEAD');
  command.payload = payloadOf(line);
  if (command.payload && command.payload.kind !== 'query') {
    const { method, type } = DEFAULTS[command.payload.kind];
    setDefault(command, 'method', method);
    if (!hasHeader(command, 'Content-Type') && !command.inputs.has('pack'))
      setDefault(command, 'contentType', type);
  }
  const isMislabelled = /^[ \t]*content-type[ \t]*[:=](?![ \t]*multipart\/)/im;
  if (line.fields.length > 0 && isMislabelled.test(command.inputs.get('headers') ?? '')) {
    throw usageError(
      '-F sends a multipart form, but the Content-Type header says otherwise',
      'Leave the header out, or send the body with -d.',
    );
  }
  const hasGlob = urlsOf(command).some((url) => CURL_GLOB.test(url));
  if (hasGlob && command.asCurl && !notes.has('noGlob'))
    throw usageError(
      'curl would expand the [1-9] or {a,b} in this URL, and we do not',
      'Give each URL, or add -g to send the brackets as they are.',
    );
  if (notes.has('httpsOnly') && !urlsOf(command).every((url) => /^https:/i.test(url)))
    throw usageError('--proto allows only https:', 'Start each URL with https://.');
}

/** The last part of the path that is not empty, with its escapes as they are. */
function nameInUrl({ pathname }: URL): string {
  return safeFileName(pathname.split('/').findLast(Boolean) ?? '') || 'curl_response';
}

function settleDest({ command, notes }: CurlLine): void {
  const { inputs } = command;
  if (notes.has('urlName')) {
    if (inputs.has('dest'))
      throw usageError('-O cannot be used with -o', 'For a folder, use --output-dir.');
    inputs.set('dest', './');
  }
  const [dest, folder] = [inputs.get('dest'), notes.get('folder')];
  if (folder && dest && dest !== '-') inputs.set('dest', `${folder}/${dest}`);
  const serverNames = notes.has('urlName') && notes.has('serverName');
  command.habits = {
    decodes: notes.has('compressed') || (command.asCurl ? false : undefined),
    nameFor: notes.has('urlName') && !serverNames ? nameInUrl : undefined,
    sparesFiles: serverNames,
    keepsErrorPages: command.switches.has('showErrorPage'),
  };
}

/** These win over the flags that they make pointless, wherever those stand. */
function settleRefusals({ command, notes }: CurlLine): void {
  const { inputs } = command;
  if (notes.has('noProxy')) inputs.set('proxy', 'none');
  // Who asks for the status or the head without -L wants that of the redirect.
  const asksForHead =
    command.aroundStatus !== undefined || notes.has('head') || command.switches.has('showHead');
  if (notes.has('noLocation') || (command.asCurl && asksForHead && !notes.has('location'))) {
    inputs.set('maxRedirects', '0');
    if (!notes.has('noFail') && /^https?:/im.test(inputs.get('url') ?? 'http:'))
      setDefault(command, 'expectStatus', '200-399');
  }
  if (notes.has('noFail')) inputs.set('useResponseCode', 'false');
}

function settleHead({ command, notes }: CurlLine): void {
  const { inputs, switches } = command;
  const dest = inputs.get('dest') ?? '-';
  const isDiscarded = /^(\/dev\/null|nul)$/i.test(dest);
  if (notes.has('head')) {
    if (command.print === undefined && !switches.has('json')) switches.add('showHead');
    if (isDiscarded) inputs.delete('dest');
    switches.add('hideBody');
  }
  if (isDiscarded) {
    switches.delete('showHead');
    // Whoever asks for the status alone wants the first one.
    if (command.aroundStatus) setDefault(command, 'retries', '0');
  } else if (switches.has('showHead') && dest !== '-' && dest !== '/dev/stdout') {
    throw usageError(
      '-i and -I do not write headers into a file',
      'Redirect standard output, or use --print headers.',
    );
  }
}

function settleTimes({ command, notes }: CurlLine): void {
  const { inputs, spellings } = command;
  const delay = inputs.get('retryDelay');
  // Without --retry the line is not curl's, and a bare number may as well be milliseconds.
  if (delay && spellings.has('retries')) {
    if (Number(delay) === 0) inputs.delete('retryDelay');
    else inputs.set('retryDelay', seconds(delay));
  }
  // Requests that change something may rely on curl's order.
  const isOrdered = command.asCurl && !notes.has('parallel') && urlsOf(command).length > 1;
  if (isOrdered && inputs.has('method')) inputs.set('concurrency', '1');
  // curl sits out any silence until its --max-time.
  if (spellings.has('timeout')) setDefault(command, 'idleTimeout', '0');
}

export function settleCurlLine(line: CurlLine): void {
  line.command.asCurl = !line.notes.has('methodWord') && !line.notes.has('ownFlag');
  settleUpload(line);
  settleRequest(line);
  settleShared(line);
  settleDest(line);
  settleRefusals(line);
  settleHead(line);
  settleTimes(line);
}
