import { decodeName } from './names.ts';
import { byteCount, type Header, paxRecords, textAt } from './tar-header.ts';

/** Other records, such as owners and extended attributes, say nothing that is unpacked. */
const USED_KEYS =
  /^(path|linkpath|size|mtime|GNU\.sparse\.(name|size|realsize|map|major|offset|numbytes))$/;

/** What pax headers and GNU's long names say about the entry that follows them. */
export class Extensions {
  readonly #records = new Map<string, string>();
  #longName: string | undefined;
  #longTarget: string | undefined;

  static isFlag(flag: string): boolean {
    return /^[xXgLK]$/.test(flag);
  }

  get(key: string): string | undefined {
    const value = this.#records.get(key);
    return value === '' ? undefined : value;
  }

  add(flag: string, body: Buffer): void {
    if (flag === 'L') this.#longName = textAt(body);
    else if (flag === 'K') this.#longTarget = textAt(body);
    else this.#addRecords(body);
  }

  /** Of a global header, only the time counts. */
  applyTo(header: Header, global: Extensions): Header {
    return {
      flag: header.flag,
      mode: header.mode,
      path: this.get('GNU.sparse.name') ?? this.get('path') ?? this.#longName ?? header.path,
      target: this.get('linkpath') ?? this.#longTarget ?? header.target,
      size: byteCount(this.get('size') ?? header.size),
      seconds: Number(this.get('mtime') ?? global.get('mtime') ?? header.seconds),
    };
  }

  #addRecords(body: Buffer): void {
    // Sparse format 0.0 repeats two keys for the list that 0.1 holds in one.
    const map: string[] = [];
    for (const [key, value] of paxRecords(body)) {
      if (!USED_KEYS.test(key)) continue;
      if (/\.(offset|numbytes)$/.test(key)) map.push(value.toString());
      else this.#records.set(key, decodeName(value));
    }
    if (map.length > 0) this.#records.set('GNU.sparse.map', map.join());
  }
}
