// The files of a contract as one tree, of which only what is asked for is read.
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { KiB } from '../../base/limits.ts';
import { Memo } from '../../base/memo.ts';
import { Invalid } from '../../base/syntax/problems.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { parseJson } from '../../base/text/json.ts';
import { escapeReference, parseYaml, type TextReader } from '../../checks/schemas/documents.ts';
import { lazyYaml } from './lazy-yaml.ts';

/** A shorter file is soon parsed whole, which finds every mistake in it. */
const WORTH_SKIPPING = 32 * KiB;

interface File {
  readonly url: URL;
  readonly open: (url: URL) => Place;
}

/** A value in a file, which may be absent. */
export class Place {
  readonly value: unknown;
  /** The file and the pointer. */
  readonly name: string;
  /** What `#` means here: the file, or the nearest schema that declares itself a root. */
  readonly root: Place;
  readonly #file: File;

  constructor(value: unknown, name: string, file: File, root?: Place) {
    this.value = value;
    this.name = name;
    this.#file = file;
    const isRoot = typeof this.get('$id') === 'string' || this.get('$recursiveAnchor') === true;
    this.root = root && !isRoot ? root : this;
  }

  get keys(): string[] {
    return typeof this.value === 'object' && this.value ? Object.keys(this.value) : [];
  }

  get members(): Place[] {
    return this.keys.map((key) => this.at(key));
  }

  get(key: string): unknown {
    const { value } = this;
    const has = typeof value === 'object' && value && Object.hasOwn(value, key);
    return has ? (value as Record<string, unknown>)[key] : undefined;
  }

  at(key: string): Place {
    const name = `${this.name}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
    return new Place(this.get(key), name, this.#file, this.root);
  }

  /** Where its `$ref` leads, if it has one. */
  target(): Place | undefined {
    const reference = this.get('$ref');
    // In YAML, an unquoted # starts a comment.
    if (reference === null)
      throw new Invalid(`${this.name} has an empty $ref; put its value in quotes`);
    if (typeof reference !== 'string') return undefined;
    const [path = '', pointer = ''] = reference.split(/#(.*)/s);
    const { url: own, open } = this.#file;
    const url = URL.canParse(path, own.href) ? new URL(escapeReference(path), own) : undefined;
    // On Windows, a file URL with a host is a share on the network.
    if (url?.protocol !== 'file:' || url.host !== own.host)
      throw new Invalid(
        `a $ref leads to ${path}, and only local files are read; save it, and refer to its path`,
      );
    const [anchor, ...steps] = pointer.split('/');
    const walk = (start: Place): Place =>
      steps
        .map((step) => decodePercent(step).replaceAll('~1', '/').replaceAll('~0', '~'))
        .reduce(
          (place, key) => (place.get(key) ? place : (place.target() ?? place)).at(key),
          start,
        );
    const near = path ? undefined : walk(this.root);
    const found = near?.value === undefined ? walk(open(url)) : near;
    if (anchor || found.value === undefined)
      throw new Invalid(`the $ref at ${this.name} leads to nothing: ${reference}`);
    return found;
  }

  /** The end of its `$ref`s, or else the first place on the way that `stops`. */
  followed(stops: (place: Place) => boolean = () => false, seen: readonly string[] = []): Place {
    if (seen.includes(this.name))
      throw new Invalid(`${this.name} has a $ref that leads back to itself without end`);
    return (stops(this) ? undefined : this.target())?.followed(stops, [...seen, this.name]) ?? this;
  }
}

export function openFile(first: string, readText: TextReader): Place {
  const files = new Memo<string, Place>();
  const open = (url: URL): Place =>
    files.get(url.href, () => {
      const path = fileURLToPath(url);
      const [name, text] = [relative('.', path), readText(path)];
      const parse = text.length < WORTH_SKIPPING ? parseYaml : lazyYaml;
      return new Place(parseJson(text) ?? parse(text, name), `${name}#`, { url, open });
    });
  return open(pathToFileURL(first));
}
