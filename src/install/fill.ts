// The inputs that take placeholders. Each is parsed once, and filled in for a tag and a platform.
import { posix } from 'node:path';
import { Invalid, Problems } from '../base/syntax/problems.ts';
import { parseTargetUrl } from '../base/syntax/urls.ts';
import type { NameScope } from '../base/templates/placeholder.ts';
import { inText } from '../base/templates/places.ts';
import { deferring, Reader, type Render } from '../base/templates/template.ts';
import { fillUrl } from '../base/templates/url.ts';
import { pendingFrom, type Value } from '../base/templates/value.ts';
import { safeFileName } from '../base/text/safe-name.ts';
import { isProbe } from '../base/text/url.ts';
import { parseSignaturePlace } from '../inputs/signers.ts';
import { type Checksum, parseChecksum } from '../verify/sums/parse.ts';
import type { Platform } from './assets/platform.ts';
import { versionOf } from './sources/versions.ts';
import { disguised, numbered } from '../base/templates/disguise.ts';

/** An item of `bin`. */
export interface Bin {
  /** What to call the program. */
  readonly name: string;
  /** Its path in the archive, or the end of that, joined by `/`. */
  readonly path: string;
}

export interface Filled {
  readonly url: URL | undefined;
  readonly asset: string;
  readonly bins: readonly Bin[];
  readonly checksum: Checksum | undefined;
  /** A text is a path, or an asset's name. */
  readonly signature: URL | string | undefined;
}

/** Those inputs as they were typed, which is how the cache and the lock know a tool. */
export interface Typed extends Readonly<
  Record<'url' | 'asset' | 'checksum' | 'signature', string>
> {
  readonly bin: readonly string[];
}

export interface Fillable {
  readonly templates: ReturnType<typeof parseTemplates>;
  readonly repo: { readonly api: URL } | undefined;
  readonly platform: Platform;
  readonly spellings: ReadonlyMap<string, string>;
}

export const NAMES = ['version', 'tag', 'os', 'arch', 'exe', 'ext'];
export const isOfRelease = (name: string): boolean => name === 'version' || name === 'tag';

function parseBin(typed: string, reader: Reader): (scope: NameScope) => Bin {
  const [text, restore] = numbered(typed);
  const [, typedName, typedPath = ''] = /^(?:([^=]*)=)?(.*)$/s.exec(text) ?? [];
  const fillName = reader.piece(restore(typedName ?? ''));
  const fillPath = reader.piece(restore(typedPath));
  return (scope) => {
    const parts = inText(fillPath(scope)).split(/[\\/]/);
    const path = parts.filter((part) => part && part !== '.').join('/');
    if (!path || !parts[0] || parts.includes('..') || /^[a-z]:/i.test(path))
      throw new Invalid('expected a name, or name=path with a path inside the archive');
    const name = typedName === undefined ? posix.basename(path) : inText(fillName(scope));
    if (name && safeFileName(name) === name) return { name, path };
    throw new Invalid("a program's name must be one plain file name, as in tool or tool=dist/tool");
  };
}

function parseBins(items: readonly string[], reader: Reader): Render<Bin[]> {
  const renders = [...new Set(items)].map((item) => parseBin(item, reader));
  return (scope) => {
    const bins = renders.map((render) => render(scope));
    const names = bins.map(({ name }) => name.toLowerCase());
    const twice = names.find((name, index) => names.indexOf(name) !== index);
    if (twice) throw new Invalid(`${twice} is named twice; keep one`);
    return bins;
  };
}

function parseDownloadUrl(typed: string, reader: Reader): Render<URL> {
  const fill = reader.piece(typed);
  return (scope) => {
    const text = fillUrl(fill(scope));
    const url = text === undefined ? undefined : parseTargetUrl(text);
    if (url && isProbe(url)) throw new Invalid(`a ${url.protocol} URL has no file`);
    return url;
  };
}

function parseSignature(typed: string, reader: Reader): Render<URL | string> {
  const [place, name] = [parseSignaturePlace(typed, reader), reader.text(typed, String)];
  return (scope) => {
    const found = place(scope);
    return typeof found === 'string' && !/[\\/]/.test(disguised(typed)) ? name(scope) : found;
  };
}

function templateOf<From, T>(typed: From, parse: (typed: From, reader: Reader) => Render<T>) {
  const reader = new Reader();
  return reader.template(deferring<T>(() => (typed ? parse(typed, reader) : () => undefined)));
}

export function parseTemplates({ url, asset, bin, checksum, signature }: Typed) {
  return {
    url: templateOf(url, parseDownloadUrl),
    asset: templateOf(asset, (typed, reader) => reader.text(typed, String)),
    bin: templateOf(bin, parseBins),
    checksum: templateOf(checksum, parseChecksum),
    signature: templateOf(signature, parseSignature),
  };
}

/** Without a tag, it and the version are pending. `origin` marks them as a server's text. */
export function scopeOf(
  { platform, spellings, repo }: Fillable,
  tag?: string,
  origin?: URL,
): NameScope {
  const { os, arch } = platform;
  const [exe, ext] = os === 'windows' ? ['.exe', 'zip'] : ['', 'tar.gz'];
  const version = tag && versionOf(tag, repo !== undefined);
  const texts = new Map(Object.entries({ version, tag, os, arch, exe, ext }));
  const get = (name: string): Value | undefined => {
    const text = texts.get(name);
    if (text === undefined) return isOfRelease(name) ? pendingFrom('server') : undefined;
    const spelled = spellings.get(text.toLowerCase()) ?? text;
    return { text: spelled, origin: isOfRelease(name) ? origin : undefined };
  };
  return { get };
}

/** Without a tag, it checks all that it can, and `url` is good only for its origin. */
export function fill(plan: Fillable, tag?: string): Filled {
  const { templates } = plan;
  const [scope, problems] = [scopeOf(plan, tag), new Problems()];
  const filled = {
    url: problems.noting('url', () => templates.url.render(scope)),
    asset: problems.noting('asset', () => templates.asset.render(scope)) ?? '',
    bins: problems.noting('bin', () => templates.bin.render(scope)) ?? [],
    checksum: problems.noting('checksum', () => templates.checksum.render(scope)),
    signature: problems.noting('signature', () => templates.signature.render(scope)),
  };
  problems.throwIfAny();
  return filled;
}
