// `dryRun`: checks all that needs no answer, and writes the requests as a script.
import { join } from 'node:path';
import { asTaskError, TaskError } from '../../base/errors.ts';
import { nameInUrl, refuseSameNames } from '../../base/files/file-name.ts';
import { breathe } from '../../base/scope.ts';
import { textOf, type Typed } from '../../base/syntax/collections.ts';
import { fileBytes } from '../../base/templates/bytes.ts';
import { OIDC_TOKEN, UPLOAD } from '../../base/templates/generated.ts';
import { type NameScope, valueOf } from '../../base/templates/placeholder.ts';
import { count } from '../../base/text/format.ts';
import { isHttp, isProbe } from '../../base/text/url.ts';
import { renderExports } from '../../flow/exports.ts';
import { scopeBefore } from '../../flow/hand-over.ts';
import type { Host } from '../../flow/host.ts';
import { titleOf } from '../../flow/parts.ts';
import { loadLate, PENDING_LATE } from '../../flow/plan/late-names.ts';
import type { Plan } from '../../flow/plan/plan.ts';
import type { PlannedEntry } from '../../flow/plan/request.ts';
import type { Table } from '../../inputs/declare.ts';
import { checksUploads, type PlannedRequest, type Settings } from '../../inputs/settings.ts';
import { INPUTS } from '../../inputs/table.ts';
import type { Context } from '../../net/connection/network.ts';
import { hasHeader } from '../../net/message/message.ts';
import { loadUploadCheck } from '../../flow/entry.ts';
import { tokenService } from '../../net/oidc.ts';
import { requestUrl } from '../../request/build.ts';
import { Client } from '../../request/client.ts';
import { type EntryResult, failsStep, notSent, unselected } from '../../request/result.ts';
import { ignoreClosedPipe } from '../../request/sinks/output-stream.ts';
import { showUrl } from '../../secrets/credential-signs.ts';
import { Log } from '../../secrets/log.ts';
import { goesInParts } from '../s3/large.ts';
import { uploadsIn } from '../upload/matches.ts';
import { curlLine, type Line } from './curl.ts';
import { type Draft, draftsOf, textIn } from './draft.ts';
import type { Outline } from './outline.ts';
import { comment } from './shell.ts';
import { Supply } from './supply.ts';
import { Variables } from './variables.ts';
import { onTheWire } from './wire.ts';

const SKIPPED = 'It is a dry run';
const NO_REDIRECTS =
  'A line without -L follows no redirect, as curl could repeat its method or pass on its key.';
const NO_JAR =
  "This line leaves out the cookie file. A run adds those of the file's cookies that its Cookie header does not name.";
const LONGEST_COMMENT = 300;
/** The inputs that a line has a label for, if they are pending. */
const LABELLED =
  /^(url|method|headers|body|bodyFile|params|query|uploadFile|files|contentType|token|username|password|dest)$/;
/** The others that a line expresses, or that bear on no request. Any other becomes a comment. */
const EXPRESSED =
  /^(auth|audience|aws.*|timeout|useTimestamp|maxRedirects|proxy|resolve|unixSocket|caCert|client.*|insecure|cookies|signing.*|signatureHeader|show|verbose|blockSize)$/;
const [JAR, SETUP_JAR] = ['http-tasks.cookies', 'http-tasks-setup.cookies'];

/** Whether its files can be checked without a download. Sigstore's public root may need one. */
function isCheckedHere(settings: Settings): boolean {
  return checksUploads(settings) && !(settings.checksum instanceof URL);
}

function lessRemoteSignature({ url, settings }: PlannedRequest): PlannedRequest {
  const { signature, publicKey, trustedRoot } = settings;
  if (typeof signature === 'string' && (publicKey ?? trustedRoot)) return { url, settings };
  const unsigned = { signature: undefined, signedBy: undefined, publicKey: undefined };
  return { url, settings: { ...settings, ...unsigned } };
}

class DryRun {
  readonly lines: string[] = [];
  readonly variables: Variables;
  readonly supply = new Supply();
  readonly client: Client;
  requests = 0;
  stopsAtRedirects = false;
  readonly #host: Host;
  readonly #log: Log;
  #jars: Line['jars'];
  /** The URLs that each folder gets for sure, and those whose files a later list may replace. */
  readonly #saved = new Map<string, URL[]>();
  readonly #scratch = new Set<URL>();

  constructor(host: Host, log: Log) {
    this.#host = host;
    this.#log = log;
    this.client = new Client(host, log);
    this.variables = new Variables(log.secrets, host.env);
  }

  startPart(jars: Line['jars']): void {
    this.#jars = jars;
    for (const [folder, saved] of this.#saved) {
      const kept = saved.filter((url) => !this.#scratch.has(url));
      this.#saved.set(folder, kept);
    }
  }

  say(text: string): void {
    const shown = this.variables.blanked(text);
    const cut = shown.length > LONGEST_COMMENT ? `${shown.slice(0, LONGEST_COMMENT)}…` : shown;
    this.lines.push(comment(cut));
  }

  /** `isLast` says that its body is the step's. It never throws, but for a cancellation. */
  async take(entry: PlannedEntry, position: number, isLast: boolean): Promise<EntryResult> {
    const { label, settings, guard } = entry;
    const urls: URL[] = [];
    const isOnFailure = guard?.occasion === 'failure';
    const lack = isOnFailure ? undefined : this.supply.lackOf(entry);
    let isSkipped = isOnFailure;
    try {
      if (lack && !guard && settings.failOnError)
        throw new TaskError('expectation', lack, {
          hint: 'If this entry may be left out, give it the same `if`.',
        });
      const outlines = lack ? [] : await entry.outline();
      isSkipped ||= lack !== undefined || outlines.some(({ isLeftOut }) => isLeftOut);
      if (label) this.lines.push('');
      if (label) this.say(label.name);
      if (guard?.occasion) this.say(`if: ${guard.occasion}()`);
      if (outlines.length === 0)
        this.say(lack ? `Skipped. ${lack}` : 'The list of forEach is empty.');
      let notes = '';
      for (const outline of outlines) {
        await breathe(this.#host.signal);
        const legend = this.variables.enter(outline);
        const own = [...this.#notesOn(outline), ...(outline.unmet ? [] : legend)];
        if (own.join() !== notes) for (const note of own) this.say(note);
        notes = own.join();
        const isCertain = outline.undecided.length === 0 && !isOnFailure;
        for (const draft of await this.#checked(entry, outline, isCertain)) {
          await this.#write(draft, outline, isLast, isOnFailure);
          urls.push(...(draft.start ? [] : [requestUrl(draft.settings, draft.url)]));
        }
      }
      if (settings.dest) for (const [folder, saved] of this.#saved) refuseSameNames(saved, folder);
    } catch (error) {
      // What is wrong here is not the next entry's fault.
      this.#saved.clear();
      this.#host.signal.throwIfAborted();
      return notSent(entry, { error: asTaskError(error) });
    } finally {
      this.supply.add(entry, position, isSkipped);
    }
    const { overall } = notSent({ label, settings }, { skipped: SKIPPED });
    return { label, overall, requests: urls.map((url) => ({ ...overall, url })) };
  }

  #notesOn(outline: Outline): string[] {
    const notes = outline.undecided.map((text) => `if: ${text}`);
    for (const [name, typed] of outline.unmet ? [] : outline.typed) {
      const { wholeStep, default: usual } = (INPUTS as Table)[name] ?? {};
      const text = textOf(typed).trim();
      if (LABELLED.test(name) || text === usual) continue;
      if (name === 'signingKey') notes.push('signingKey: the signature is a variable');
      else if (EXPRESSED.test(name)) {
        if (text.includes('{{') && this.variables.isPending(textIn(outline, name) ?? ''))
          notes.push(`${name} is left out, since it is not known yet`);
      } else if (!wholeStep || /^(expectEach|openapi)$/.test(name)) {
        const lines = this.#linesOf(typed).map((line) => line.trim());
        for (const line of lines.filter(Boolean)) notes.push(`${name}: ${line}`);
      }
    }
    return notes;
  }

  #linesOf(typed: Typed): readonly string[] {
    // A secret may span lines, so it goes before they are parted.
    if (typeof typed === 'string') return this.variables.blanked(typed.trim()).split('\n');
    return 'list' in typed ? typed.list : typed.pairs.map((pair) => pair.join('='));
  }

  /** The requests of an outline, after all the checks that a run makes just before it sends them. */
  async #checked(entry: PlannedEntry, outline: Outline, isCertain: boolean): Promise<Draft[]> {
    const { unmet, problems, scope, settings } = outline;
    const place = scope.place ? ` (${scope.place})` : '';
    if (unmet) this.say(`Skipped${place}. Its if does not hold: ${unmet}`);
    else if (problems.found.length > 0) {
      if (outline.undecided.length === 0) problems.throwIfAny();
      for (const { text } of problems.found) this.say(`If it is sent${place}, it fails: ${text}`);
    }
    if (unmet ?? problems.found.length > 0) return [];
    const requests = await this.#completed(outline);
    for (const one of new Set(requests.map((request) => request.settings))) this.#host.vet?.(one);
    const drafts = draftsOf(outline, requests);
    const { env } = this.#host;
    // At a terminal, the line takes the token from a variable.
    if (settings.auth === 'oidc' && isCertain && env.GITHUB_ACTIONS === 'true') tokenService(env);
    if (isCheckedHere(settings) && !drafts.some(({ lacksFile }) => lacksFile)) {
      const { checkUploads } = await loadUploadCheck();
      await checkUploads(requests.map(lessRemoteSignature), this.#contextOf(settings));
    }
    if (settings.dest?.kind === 'folder' && isCertain) {
      const saved = this.#saved.get(settings.dest.path) ?? [];
      this.#saved.set(settings.dest.path, saved);
      for (const { url, settings: own } of requests) {
        const asked = requestUrl(own, url);
        const isKnown = !this.variables.isPending(asked.pathname + settings.dest.path);
        if (own.dest && isKnown) saved.push(asked);
        if (entry.isScratch?.(join(settings.dest.path, nameInUrl(asked)))) this.#scratch.add(asked);
      }
    }
    return drafts;
  }

  /** With the late values that are known here: the bytes of a file, and a stand-in for the token. */
  async #completed({ requests, settings }: Outline): Promise<readonly PlannedRequest[]> {
    const [first] = requests;
    if (!first?.complete) return requests;
    const token = this.variables.idToken(settings.audience);
    const [part] = uploadsIn(settings.files);
    const completed = await first.complete((upload) => {
      const path = settings.uploadFile?.packed ? undefined : (upload ?? part?.path);
      const content = path === undefined ? undefined : { text: '', bytes: fileBytes(path) };
      return Promise.resolve((name) => {
        if (name === OIDC_TOKEN) return { text: token, isSecret: true };
        return (name === UPLOAD ? content : undefined) ?? PENDING_LATE(name);
      });
    }, this.#log);
    if (settings.lateNames?.has(UPLOAD) && !settings.uploadFile?.packed) {
      const { pinned, pinner, refuseCollisions } = await loadLate();
      refuseCollisions(await pinned(completed, pinner(undefined, this.#host.signal)));
    }
    return completed;
  }

  #contextOf(settings: Settings): Context {
    return { ...this.client.poolFor(settings), signal: this.#host.signal, log: this.#log };
  }

  async #write(
    draft: Draft,
    outline: Outline,
    isLast: boolean,
    isOnFailure: boolean,
  ): Promise<void> {
    const { url, settings, lacksFile } = draft;
    const { variables } = this;
    const asked = requestUrl(settings, url);
    this.#log.secrets.addUrl(asked);
    this.requests++;
    const context = this.#contextOf(settings);
    if (isProbe(url)) {
      if (url.protocol.startsWith('postgres'))
        (await import('../probes/protocols.ts')).checkParameters(url, context);
      this.say(`curl cannot ask whether this is up: ${showUrl(url)}`);
      return;
    }
    if (settings.pack) this.say('A run makes the archive. Make it yourself, and name it after -T.');
    else if (lacksFile) this.say('The file to send is not there yet.');
    else if (goesInParts(asked, settings)) this.say('A run sends the file in parts.');
    const stdout = isLast ? this.#host.stdout : undefined;
    const sink = await this.client.sinks.choose(url, settings, stdout);
    const decodes = Boolean(sink.decodes ?? settings.paginate);
    const isPlain = (text: string): boolean =>
      !variables.isPending(text) && variables.blanked(text) === text;
    const sent = await onTheWire(draft, decodes, isPlain, context);
    const shared = settings.cookies && isHttp(url) ? this.#jars : undefined;
    // curl would send a cookie twice, and -c alone would empty the file.
    const isApart = shared?.from !== undefined && hasHeader(sent.request.headers, /^cookie$/i);
    if (isApart) this.say(NO_JAR);
    const jars = isApart ? undefined : shared;
    const line = curlLine({ ...sent, draft, settings, outline, decodes, jars, variables, context });
    this.lines.push(isOnFailure ? comment(line.text) : line.text);
    this.stopsAtRedirects ||= line.stopsAtRedirects;
    if (jars && !isOnFailure) this.#jars = { from: jars.to, to: jars.to };
  }
}

/** A folder for `addPath` must be there already, unless the step writes files. */
function checkExports({ exports, vars }: Plan, { sent }: Supply): void {
  if (!exports) return;
  const writes = sent.some(({ dest, extract }) => dest ?? extract);
  const scope = scopeBefore(vars, sent);
  const addPath = exports.addPath.map((folder) => ({
    ...folder,
    render: (names: NameScope) => {
      if (!writes) return folder.render(names);
      for (const one of folder.placeholders.filter(({ isOperand }) => !isOperand))
        valueOf(one, names);
      return undefined;
    },
  }));
  renderExports({ ...exports, addPath }, scope);
}

/** The script goes to the host's standard output, or else to the log. Nothing is printed if a check fails. */
export async function dryRun(plan: Plan, host: Host, log: Log): Promise<EntryResult[]> {
  const { parts } = plan;
  const run = new DryRun(host, log);
  const results: EntryResult[] = [];
  const all = parts.flatMap(({ entries }) => entries);
  const last = parts
    .flatMap(({ entries, role }) => (role ? [] : entries))
    .findLast(({ isUnselected, guard }) => !isUnselected && guard?.occasion !== 'failure');
  const hasSetup = parts.some(({ role }) => role === 'setup');
  try {
    for (const part of parts) {
      const { entries, role } = part;
      const from = hasSetup && role !== 'setup' ? SETUP_JAR : undefined;
      const sharesCookies = all.length > 1 || all[0]?.items !== undefined;
      run.startPart(sharesCookies ? { from, to: role === 'setup' ? SETUP_JAR : JAR } : undefined);
      run.supply.startPart(part);
      if (parts.length > 1 && entries.some(({ isUnselected }) => !isUnselected)) {
        run.lines.push('');
        run.say(`${titleOf(part)}:`);
      }
      for (const [index, entry] of entries.entries())
        results.push(
          entry.isUnselected
            ? unselected(entry)
            : await run.take(entry, part.start + index, entry === last),
        );
    }
  } finally {
    run.client.close();
  }
  if (results.some(({ overall }) => failsStep(overall))) return results;
  checkExports(plan, run.supply);
  const script = [
    ...run.variables.preamble,
    ...(run.stopsAtRedirects ? [comment(NO_REDIRECTS)] : []),
    ...run.lines,
  ]
    .join('\n')
    .trim();
  // A line is no message of ours, so it is not reworded.
  const plain = new Log({ ...host.reporter, reword: undefined }, false, log.secrets);
  if (host.stdout) await host.stdout.write(Buffer.from(`${script}\n`)).catch(ignoreClosedPipe);
  else plain.info(script);
  log.info(`Dry run: ${count(run.requests, 'request')} checked, and none sent.`);
  return results;
}
