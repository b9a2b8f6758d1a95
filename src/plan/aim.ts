// Which of the step's defaults go to each URL of an entry.
import type { Settings } from '../inputs/settings.ts';
import type { Inputs } from '../inputs/table.ts';
import type { Secrets } from '../log/secrets.ts';
import { hasCredentials, inherit } from './inherit.ts';
import { UNKNOWN_HOST } from './preview.ts';
import { replacedChecks } from './replaced-checks.ts';
import { requestFor } from './request.ts';
import { settle } from './settings/settle.ts';
import type { EntryTemplate } from './template.ts';

const originOf = ({ protocol, host }: URL): string => `${protocol}//${host}`;

/** While `isPreview`, no server has had a say, so every origin that shows is one that was typed. */
export function aimFrom(
  step: Inputs,
  secrets: Secrets,
  isPreview: () => boolean,
): EntryTemplate['aim'] {
  const base = step.values.url?.[0];
  const typedOrigins = new Set<string>();
  /** Whether the step's credentials, headers and query may go to a URL. */
  const isTrusted = (url: URL): boolean => {
    if (url.hostname === UNKNOWN_HOST) return isPreview();
    return base ? originOf(url) === originOf(base) : typedOrigins.has(originOf(url));
  };

  return (own, reading) => {
    const urls = own.values.url ?? (own.given.has('url') ? [] : (step.values.url ?? []));
    if (isPreview()) for (const url of urls) typedOrigins.add(originOf(url));
    const settingsFor = (trust: boolean): Settings => ({
      ...settle(inherit(step, own, trust), reading, secrets),
      leavesCredentials: !trust && hasCredentials(step),
      replaced: replacedChecks(step.values, own),
    });
    const trusts = urls.map(isTrusted);
    const settings = settingsFor(trusts[0] ?? true);
    const opposite = new Set(trusts).size > 1 ? settingsFor(!trusts[0]) : settings;
    const requests = urls.map((url, at) =>
      requestFor(url, trusts[at] === trusts[0] ? settings : opposite),
    );
    return { settings, requests };
  };
}
