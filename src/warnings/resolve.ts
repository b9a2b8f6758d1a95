// Warnings about `resolve`. They are judged last, since a redirect or a capture may bring the host.
import type { Settings } from '../inputs/settings.ts';
import { isFor, resolutionFor } from '../text/resolution.ts';
import { type Rule, warningsBy } from '../log/warnings.ts';

interface Step {
  /** Those of each request. */
  readonly settings: readonly Settings[];
  /** The hosts and ports that were asked for, redirects included. */
  readonly visited: readonly URL[];
  readonly hasSkipped: boolean;
}

const unusedLine: Rule<Step> = ({ settings, visited, hasSkipped }) => {
  const typed = settings.flatMap(({ url, mirrors, checksum }) => [...url, ...mirrors, checksum]);
  const urls = [...visited, ...typed.filter((url) => url instanceof URL)];
  const lines = new Set(settings.flatMap(({ resolve = [] }) => resolve));
  const unused = [...lines].find((line) => !urls.some((url) => isFor(url, line)));
  return unused && !hasSkipped
    ? `\`resolve\` names ${unused.host}, which no URL of this step has, so that line changed nothing. Spell the host as in \`url\`.`
    : undefined;
};

const otherPort: Rule<Step> = ({ settings, visited }) => {
  const lines = [...new Set(settings.flatMap(({ resolve = [] }) => resolve))];
  const missed = visited.filter((url) => !resolutionFor(url, lines));
  const line = lines.find((one) => missed.some((url) => isFor(url, one)));
  return (
    line &&
    `\`resolve\` names ${line.host} with a port, so a request to another of its ports went where DNS points. Leave the port out.`
  );
};

export function warningsInResolve(step: Step): string[] {
  return warningsBy([unusedLine, otherPort], step);
}
