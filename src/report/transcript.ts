// A failed request in a few lines: what was sent, and what came back. It is only for the log,
// since a CI system masks its own secrets there, and not in a file.
import { pathFrom } from '../base/files/relative-path.ts';
import { formatBytes } from '../base/text/format.ts';
import { isHttp } from '../base/text/url.ts';
import type { Run } from '../flow/run.ts';
import { sendsForm } from '../inputs/core.ts';
import type { Settings } from '../inputs/settings.ts';
import { showHeader } from '../net/http/header-log.ts';
import { showStatus } from '../request/judge/status.ts';
import { hasFailed, type Result } from '../request/result.ts';
import { briefly, hideSent } from '../secrets/brief.ts';
import { isNamedParameter, showUrl } from '../secrets/credential-signs.ts';
import type { Secrets } from '../secrets/secrets.ts';

const marked = (mark: string, text: string): string[] =>
  text ? text.split('\n').map((line) => `${mark} ${line}`) : [];

/** Those that the user set. */
function headerText({ headers, contentType }: Settings, url: URL, secrets: Secrets): string {
  const lines = headers.map((header) => `${header[0]}: ${showHeader(header, url, secrets)}`);
  const hasType = headers.some(([name]) => /^content-type$/i.test(name));
  if (contentType && !hasType) lines.push(`Content-Type: ${contentType}`);
  return lines.join('\n');
}

function bodyText(settings: Settings, { head }: Result): string {
  const { method, uploadFile, files, params = [] } = settings;
  const named = (path: string): string => `(the file ${pathFrom('.', path)})`;
  if (method === 'HEAD') return '';
  if (uploadFile) return uploadFile.shownAs ? `(${uploadFile.shownAs})` : named(uploadFile.path);
  // A later page has a body of its own.
  const [paged] = (head?.page && head.request.body?.parts) || [];
  const body = Buffer.isBuffer(paged) ? paged.toString() : settings.body;
  if (body !== undefined)
    return body.includes('\0') ? `(${formatBytes(Buffer.byteLength(body))}, binary)` : body;
  return [
    ...(sendsForm(method) || files ? params : []).map(
      ([name, value]) => `${name}=${isNamedParameter(name, value) ? '***' : value}`,
    ),
    ...(files ?? []).map(({ field, path }) => `${field} ${named(path)}`),
  ].join('\n');
}

/** It is made at the end of the step, when all secrets are known, and only for what is reported. */
export function transcriptOf(result: Result, { rows, isFlow, log }: Run): string[] {
  const { settings, url, head, error, attempts, excerpt = '' } = result;
  const isOwn = hasFailed(result) && error?.code !== 'cancelled' && error?.code !== 'input';
  if (!isOwn || !settings || !url || !isHttp(url) || attempts === 0) return [];
  const { secrets } = log;
  const { show = [], verbose } = settings;
  const headers = verbose ? '' : headerText(settings, url, secrets);
  const parts = show.includes('request') ? [] : [headers, bodyText(settings, result)];
  const sent = parts.flatMap((text) => marked('>', hideSent(briefly(text, secrets))));
  // Without entries, the log has the rest just above.
  if (!isFlow && sent.length === 0) return [];
  const request = [`> ${settings.method} ${showUrl(url)}`, ...sent];
  if (!isFlow && rows.length === 1) return request;
  const end = head?.request.url;
  const from = end && end.href !== url.href ? `, from ${log.quote(showUrl(end), 500)}` : '';
  const status = head ? [`< ${showStatus(head, log)}${from}`] : [];
  const answer = show.includes('body') ? '' : secrets.scrubQuote(excerpt, excerpt.length);
  return [...request, ...status, ...marked('<', answer)];
}
