// Slips in the files that a request sends.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import type { Fill } from '../syntax/fill.ts';
import type { Settings } from '../inputs/settings.ts';
import { KiB } from '../limits.ts';
import { decodeSavedText } from '../text/decode.ts';

const SEARCHED_BYTES = 1024 * KiB;

/** The start of a text file. A pipe is left alone, since what is read from it is gone. */
function openingOf(path: string): string {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return '';
    const bytes = Buffer.alloc(Math.min(stats.size, SEARCHED_BYTES));
    const file = openSync(path, 'r');
    try {
      readSync(file, bytes, { position: 0 });
    } finally {
      closeSync(file);
    }
    return decodeSavedText(bytes) ?? '';
  } catch {
    // Sending the file reports what is wrong with it.
    return '';
  }
}

export function slipsInUploads({ uploadFile, files = [] }: Settings, fill: Fill): string[] {
  const [input, cure] = uploadFile ? ['uploadFile', 'body'] : ['files', 'params'];
  for (const { path } of uploadFile ? [uploadFile] : files) {
    const placeholder = fill.placeholderIn(() => openingOf(path));
    if (placeholder)
      return [
        `A file in \`${input}\` holds ${placeholder}, which stays as it is, since files are sent unchanged. To fill it in, put the text in \`${cure}\`.`,
      ];
  }
  return [];
}
