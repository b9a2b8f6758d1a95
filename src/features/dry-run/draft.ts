// The requests of an outline as they would be sent, with a label for each thing that is not known yet.
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { itemsIn, pairsIn, takeAll, textOf, type Typed } from '../../base/syntax/collections.ts';
import { parsePath } from '../../base/syntax/scalars.ts';
import { withGenerated } from '../../base/templates/generated.ts';
import { withNames } from '../../base/templates/placeholder.ts';
import { openQuote } from '../../base/templates/places.ts';
import { Reader } from '../../base/templates/template.ts';
import { type Filled, join, pendingFrom, valuesIn } from '../../base/templates/value.ts';
import { percentEncode } from '../../base/text/url.ts';
import { PENDING_LATE } from '../../flow/plan/late-names.ts';
import { isContentLength } from '../../inputs/headers.ts';
import type { PlannedRequest, Settings } from '../../inputs/settings.ts';
import type { FormFile } from '../upload/file-body.ts';
import { withFilename } from '../upload/matches.ts';
import type { Outline } from './outline.ts';

/** Stands in a URL for a start that is not known yet. No such host can exist. */
export const UNKNOWN_ORIGIN = 'https://unknown.invalid';

export interface Draft extends PlannedRequest {
  /** What is printed in place of `UNKNOWN_ORIGIN`. */
  readonly start?: string;
  /** A file that it sends is not there yet. */
  readonly lacksFile: boolean;
}

function typedIn({ typed }: Outline, name: string): Typed | undefined {
  return typed.findLast(([own]) => own === name)?.[1];
}

function filledIn({ scope }: Outline, typed: string): Filled {
  const ofMatch = withNames(scope, (name) =>
    /^(filename|path)$/.test(name) ? pendingFrom('here') : PENDING_LATE(name),
  );
  return new Reader().piece(typed)(withGenerated(ofMatch));
}

export function textIn(outline: Outline, name: string): string | undefined {
  const typed = typedIn(outline, name);
  return typed === undefined ? undefined : join(filledIn(outline, textOf(typed)));
}

/** The type of a pending value is not known, so JSON gives it quotes that it was typed without. */
function asTyped(body: string, outline: Outline): string {
  const isBare = new Map<string, boolean[]>();
  let quote = '';
  for (const piece of filledIn(outline, textOf(typedIn(outline, 'body') ?? ''))) {
    if (typeof piece === 'string') quote = openQuote(piece, quote, '"');
    else if (piece.pending) isBare.set(piece.text, [...(isBare.get(piece.text) ?? []), !quote]);
  }
  return body.replace(/("?)(\{\{[^{}]*\}\})("?)/g, (whole, open, label: string, close) =>
    isBare.get(label)?.shift() && open && close ? label : whole,
  );
}

/** The lines of `files` that name what an earlier entry saves. */
function awaitedFiles(outline: Outline, { files = [] }: Settings): FormFile[] {
  const typed = typedIn(outline, 'files');
  return takeAll(typed ? pairsIn(typed) : []).flatMap(([name, line]) => {
    const [text = '', ...options] = join(filledIn(outline, line)).split(/;\s*(?=type=|filename=)/);
    const field = join(filledIn(outline, name));
    const isKnown = files.some((file) => file.field === field);
    const option = (key: string): string | undefined =>
      options.find((one) => one.startsWith(key))?.replace(/^\w+="?|"$/g, '');
    const own = { type: option('type'), filename: option('filename') };
    return isKnown || text.startsWith('!') ? [] : { field, path: parsePath(text), ...own };
  });
}

/** A line of `url` whose origin is pending. Its query is spelled as that of any other. */
function withUnknownOrigins(outline: Outline): (PlannedRequest & Pick<Draft, 'start'>)[] {
  const typed = typedIn(outline, 'url');
  return takeAll(typed ? itemsIn(typed) : []).flatMap((line) => {
    const text = join(
      filledIn(outline, line).map((piece, at) =>
        typeof piece === 'string' || piece.pending || at === 0
          ? piece
          : { ...piece, text: percentEncode(piece.text) },
      ),
    );
    const [, start = '', rest = ''] = /^((?:\w+:\/\/)?[^/?#]*)(.*)$/s.exec(text) ?? [];
    const pending = valuesIn(filledIn(outline, line)).filter((value) => value.pending);
    if (!pending.some((value) => start.includes(value.text))) return [];
    // A mark for a path that was not typed, since a URL always has one.
    const url = new URL(UNKNOWN_ORIGIN + (rest.startsWith('/') ? '' : '/.unknown') + rest);
    return { url, start, settings: outline.settings };
  });
}

function draftOf(request: PlannedRequest & Pick<Draft, 'start'>, outline: Outline): Draft {
  const own = request.settings;
  // The step's credentials stay behind if the URL may not have them.
  const pending = (name: 'method' | 'token' | 'username' | 'password'): string | undefined =>
    own.leavesCredentials && name !== 'method' && outline.inherited.has(name)
      ? undefined
      : textIn(outline, name);
  const path = own.uploadFile ? undefined : textIn(outline, 'uploadFile');
  const awaited = awaitedFiles(outline, own);
  const method = pending('method');
  const body = own.body && asTyped(own.body, outline);
  // With a bare label, it no longer looks like the JSON that it is going to be.
  const guessed = body === own.body ? undefined : 'application/json';
  const settings: Settings = {
    ...own,
    method: method?.includes('{{') ? method : own.method,
    token: own.token ?? pending('token'),
    username: own.username ?? pending('username'),
    password: own.password ?? pending('password'),
    body,
    contentType: own.contentType ?? guessed,
    uploadFile: path ? { path: parsePath(path) } : own.uploadFile,
    files: awaited.length > 0 ? [...(own.files ?? []), ...awaited] : own.files,
  };
  const { packed } = settings.uploadFile ?? {};
  const lacksFile = Boolean(path ?? packed) || awaited.length > 0;
  if (!lacksFile && !settings.body?.includes('{{')) return { ...request, settings, lacksFile };
  const headers = settings.headers.filter((header) => !isContentLength(header));
  const uploadFile = packed ? { path: basename(packed.contents.path) } : settings.uploadFile;
  const outlined = { ...request, settings: { ...settings, headers, uploadFile } };
  const isNamed = path && !/\{\{(filename|path)/i.test(textOf(typedIn(outline, 'url') ?? ''));
  return { ...(isNamed ? withFilename(outlined) : outlined), lacksFile };
}

export function draftsOf(outline: Outline, requests: readonly PlannedRequest[]): Draft[] {
  return [...requests, ...withUnknownOrigins(outline)].map((one) => draftOf(one, outline));
}

/** The file that an input names, if it holds no key or certificate itself. */
export function fileIn(outline: Outline, name: string): string | undefined {
  const text = textIn(outline, name)?.trim();
  if (!text || /-----|\p{Cc}/u.test(text)) return undefined;
  return existsSync(parsePath(text)) ? parsePath(text) : undefined;
}
