// Warnings about `resolve`. They are judged last, since a redirect or a capture may bring the host.
import type { Settings } from '../inputs/settings.ts';
import { isFor, resolutionFor } from '../text/resolution.ts';

/** `visited` has the hosts and ports that were asked for, redirects included. */
export function warningsInResolve(
  results: readonly { readonly settings: Settings | undefined; readonly attempts: number }[],
  visited: readonly URL[],
): string[] {
  const settings = [...new Set(results.flatMap((result) => result.settings ?? []))];
  const lines = [...new Set(settings.flatMap(({ resolve = [] }) => resolve))];
  const typed = settings.flatMap(({ url, mirrors, checksum, signature }) => [
    ...url,
    ...mirrors,
    checksum,
    signature,
  ]);
  const urls = [...visited, ...typed.filter((url) => url instanceof URL)];
  const warnings: string[] = [];

  const unused = lines.find((line) => !urls.some((url) => isFor(url, line)));
  if (unused && results.every(({ attempts }) => attempts > 0))
    warnings.push(
      `\`resolve\` names ${unused.host}, which no URL of this step has, so that line changed nothing. Spell the host as in \`url\`.`,
    );

  const missed = visited.filter((url) => !resolutionFor(url, lines));
  const withPort = lines.find((line) => missed.some((url) => isFor(url, line)));
  if (withPort)
    warnings.push(
      `\`resolve\` names ${withPort.host} with a port, so a request to another of its ports went where DNS points. Leave the port out.`,
    );
  return warnings;
}
