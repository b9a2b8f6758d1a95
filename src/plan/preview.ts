// Checks an entry before those ahead of it have run. Nothing else knows that a value may be missing.
import type { Fill, Wanted } from '../syntax/fill.ts';
import { namesIn, PLACEHOLDER } from '../syntax/template.ts';
import { fillFrom } from './placeholders/fill.ts';
import type { Binding, NameScope } from './placeholders/scope.ts';

/** The host of a URL that a capture will decide. */
export const UNKNOWN_HOST = 'captured.invalid';

/** A capture that is still to be made. It fits the syntax of a URL, a body and a condition. */
export const LATER: Binding = {
  text: '1',
  captured: { json: '1', url: new URL(`https://${UNKNOWN_HOST}`) },
};

/** What earlier entries are still to write. */
export interface AwaitedFiles {
  readonly has: (path: string) => boolean;
  readonly hasAny: (isWanted: Wanted) => boolean;
}

/** The same URL, but on `UNKNOWN_HOST` if a capture starts it or stands in its host. */
function previewUrl(typed: string, scope: NameScope, fill: Fill): string {
  const valueOf = (name: string): Binding | undefined => scope.get(name.trim().toLowerCase());
  const started = typed.replace(PLACEHOLDER, (whole, name: string, at: number) =>
    at === 0 && valueOf(name) === LATER ? `https://${UNKNOWN_HOST}` : whole,
  );
  const outline = started.replace(PLACEHOLDER, (_, name: string, at: number) => {
    if (valueOf(name) === LATER) return '\0';
    return at === 0 ? (valueOf(name)?.text.trim() ?? '') : '1';
  });
  const url = fill.url(started);
  const isHostOpen = /^[a-z][a-z\d+.-]+:\/\/[^/?#\\]*\0/i.test(outline);
  return isHostOpen ? url.replace(/\/\/[^/?#\\]*/, `//${UNKNOWN_HOST}:1`) : url;
}

export function previewFill(scope: NameScope, files: AwaitedFiles): Fill {
  const fill = fillFrom(scope);
  const isLater = (name: string): boolean => scope.get(name) === LATER;
  // So that two paths with the same capture are seen to be the same.
  const byName = fillFrom({
    ...scope,
    get: (name) => (isLater(name) ? { text: `{{${name}}}` } : scope.get(name)),
  });
  const isKnown = (typed: string): boolean => {
    // This refuses a name that nothing will bring.
    fill.text(typed);
    return !namesIn(typed).some(isLater);
  };
  return {
    ...fill,
    isKnown,
    url: (typed) => previewUrl(typed, scope, fill),
    pathToWrite: byName.pathToWrite,
    pathPart: byName.pathPart,
    pathToRead(typed) {
      const path = byName.pathToRead(typed) ?? '';
      return files.has(path) || !isKnown(typed) ? undefined : path;
    },
    awaitsFiles: files.hasAny,
    shown: fillFrom({ get: (name) => (isLater(name) ? undefined : scope.get(name)) }).shown,
  };
}
