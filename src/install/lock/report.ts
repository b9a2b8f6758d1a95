// What changed between two locks, as Markdown for a pull request.
import { differing } from './asked.ts';
import type { Lock, LockedTool } from './lock.ts';

/** A tag is a server's text. In a code span it is no link, mention or markup. */
const code = (text: string): string => `\`${text.replace(/[`\p{C}\p{Zl}\p{Zp}]/gu, '?')}\``;

function changesOf(old: LockedTool, now: LockedTool): string[] {
  const only = (one: LockedTool, other: LockedTool) =>
    [...one.files.keys()].filter((platform) => !other.files.has(platform));
  const withOther = (field: 'sha256' | 'url' | 'signedBy') =>
    [...now.files].flatMap(([platform, file]) => {
      const before = old.files.get(platform);
      return before && before[field] !== file[field] ? platform : [];
    });
  const replaced = withOther('sha256');
  const ofTool = {
    'asked with another': differing(old.asked, now.asked),
    'now for': only(now, old),
    'no longer for': only(old, now),
  };
  const ofFiles = {
    'another file for': replaced,
    'another address for': withOther('url').filter((name) => !replaced.includes(name)),
    'another signer for': withOther('signedBy'),
  };
  const phrases = (lists: Record<string, string[]>) =>
    Object.entries(lists).flatMap(([words, names]) =>
      names.length > 0 ? `${words} ${names.sort().join(', ')}` : [],
    );
  if (old.tag === now.tag) return phrases({ ...ofTool, ...ofFiles });
  return [
    `${code(old.tag || 'no version')} → ${code(now.tag || 'no version')}`,
    ...phrases(ofTool),
  ];
}

function describe(old: LockedTool | undefined, now: LockedTool | undefined): string {
  if (!now) return 'removed';
  if (old) return changesOf(old, now).join('; ');
  return `added${now.tag && ` at ${code(now.tag)}`} for ${[...now.files.keys()].sort().join(', ')}`;
}

/** A list with a line for each tool that changed. It is empty if none did. */
export function reportOf(old: Lock, now: Lock): string {
  return [...new Set([...old.keys(), ...now.keys()])]
    .sort()
    .flatMap((name) => {
      const change = describe(old.get(name), now.get(name));
      return change ? `- ${code(name)}: ${change}` : [];
    })
    .join('\n');
}
