import type { Pair } from '../text/url.ts';
import { parseList, parsePairs } from './collections.ts';
import type { Kind } from './declare.ts';
import { parseDest, parseFolder, parseReadableFile } from './files.ts';
import { parseHeaders, parseHeaderValue } from './headers.ts';
import * as scalars from './scalars.ts';
import { parseStatusList } from './status-list.ts';
import { parseProxyUrl, parseTargetUrl } from './urls.ts';

function single<T>(name: string, parse: Kind<T>['parse']): Kind<T> {
  return { name, parse };
}

function repeating<T>(name: string, parse: Kind<T>['parse']): Kind<T> {
  return { name, parse, repeats: true };
}

export const boolean = single('boolean', scalars.parseBoolean);
export const duration = single('duration', scalars.parseDuration);
export const size = single('size', scalars.parseSize);
export const line = single('text', scalars.parseLine);
export const exactText: Kind<string> = { name: 'text', parse: (text) => text, exact: true };
export const method = single('keyword', scalars.parseMethod);
export const token = single('text', scalars.parseToken);
export const headerValue = single('text', parseHeaderValue);
export const outputName = single('name', scalars.parseOutputName);
export const statusList = single('statuses', parseStatusList);
export const path = single('path', scalars.parsePath);
export const dest = single('path', parseDest);
export const folder = single('path', parseFolder);
export const readableFile = single('path', parseReadableFile);
export const proxy = single('URL', (text) => (/^none$/i.test(text) ? 'none' : parseProxyUrl(text)));

export function integer(least: number, most: number): Kind<number> {
  return single('number', scalars.integerParser(least, most));
}

export function keyword<const T extends string>(...words: T[]): Kind<T> {
  return single('keyword', scalars.keywordParser(words));
}

export const lines = repeating('list', (text) => text);
export const urls = repeating('list', (text) => parseList(text, parseTargetUrl));
export const pairs = repeating('pairs', (text) => parsePairs(text, (pair) => pair));
export const headers = repeating('pairs', parseHeaders);
export const files = repeating('pairs', (text) =>
  parsePairs(text, ([field, path]): Pair => [field, parseReadableFile(path)]),
);
export const outputNames = repeating('list', (text) =>
  parseList(text, (item) =>
    item
      .split(/[\s,]+/)
      .filter(Boolean)
      .map(scalars.parseOutputName),
  ).flat(),
);

// These load their parsers on first use, so that other steps do not pay for them.
export const certificates = single('PEM', async (text) =>
  (await import('./pem.ts')).parseCertificates(text),
);
export const privateKey = single('PEM', async (text) =>
  (await import('./pem.ts')).parsePrivateKey(text),
);
export const checksum = single('text', async (text) =>
  (await import(/* webpackChunkName: 'files' */ './checksum.ts')).parseChecksum(text),
);
export const conditions = repeating('list', async (text) =>
  (await import('./conditions.ts')).parseConditions(text),
);
export const captures = repeating('pairs', async (text) =>
  (await import('./conditions.ts')).parseCaptures(text),
);
