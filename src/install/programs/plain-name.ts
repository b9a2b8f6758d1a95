import { readPlatform, wordsOf } from '../assets/build.ts';
import type { Platform } from '../assets/platform.ts';

/** What may stand beside a platform in a name: a version, or the vendor of a target triple. */
const BESIDE_PLATFORM = /^(v?\d[\dP]*|unknown|pc|apple|exe)?$/;

export interface PlainName {
  readonly name: string;
  /** Whether the dropped words name no other architecture. */
  readonly isNative: boolean;
}

/** `lint` for `lint-1.2-linux-amd64`, which nobody wants to type. Another system's program has none. */
export function plainNameOf(file: string, platform: Platform): PlainName | undefined {
  for (const { index } of file.matchAll(/(?<=.)[-_.]/g)) {
    const { os, arch, rest } = readPlatform(wordsOf(file.slice(index).toLowerCase()));
    if (!(os ?? arch) || !rest.split(/[-|]/).every((word) => BESIDE_PLATFORM.test(word))) continue;
    const isNative = [undefined, 'universal', platform.arch].includes(arch);
    // Alone, another architecture is what the program works on, as in gcc-arm.
    return (os ? os === platform.os : isNative)
      ? { name: file.slice(0, index), isNative }
      : undefined;
  }
  return undefined;
}
