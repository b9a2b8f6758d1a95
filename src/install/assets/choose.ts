import type { Platform } from './platform.ts';
import { ARCHITECTURES, SYSTEMS } from './spellings.ts';

export interface Project {
  readonly repo: string;
  readonly tag: string;
  readonly bin?: readonly string[];
}

export type Choice =
  | { readonly chosen: string; readonly note?: string }
  | { readonly candidates: readonly string[]; readonly reason: 'none' | 'tie' };

const NO_PROGRAM = /\.(?:sha\d*(?:sum)?|md5|sig|asc|pem|json|sbom|txt|deb|rpm|apk|msi|dmg|pkg)$/i;

export function chooseAsset(names: readonly string[], platform: Platform, project: Project): Choice {
  const own = project.repo.split('/').at(-1) ?? '';
  const has = (name: string, pattern = platform.os) =>
    new RegExp(`\\b(?:${pattern})\\b`, 'i').test(name.replace(own, '').replaceAll('_', '-'));
  const fitting = names
    .filter((name) => !NO_PROGRAM.test(name))
    .filter((name) => has(name, SYSTEMS[platform.os]) && has(name, ARCHITECTURES[platform.arch]));
  const [chosen] = fitting;
  if (chosen === undefined) return { candidates: names, reason: 'none' };
  return fitting.length === 1 ? { chosen } : { candidates: fitting, reason: 'tie' };
}
