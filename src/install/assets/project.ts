import { hyphenate } from './spellings.ts';

export interface Project {
  readonly repo: string;
  readonly tag: string;
  readonly bin?: readonly string[];
}

/** What a project's assets may be called. Each name is hyphenated. */
export interface Names {
  /** The programs that were asked for. */
  readonly asked: readonly string[];
  /** The names of its main program, in groups, the likeliest first. */
  readonly main: readonly (readonly string[])[];
  /** The names within which a word such as `linux` or `src` says nothing of the asset. */
  readonly own: readonly string[];
  /** The tag's version, with its suffix and without. */
  readonly versions: readonly string[];
}

/** GitHub allows no longer tag, and the patterns below would be slow on one. */
const LONGEST_TAG = 255;

export function namesOf({ repo, tag: whole, bin = [] }: Project): Names {
  const tag = whole.slice(0, LONGEST_TAG);
  const [owner = '', name = ''] = repo.split('/').map(hyphenate);
  const asked = bin.map((program) => hyphenate(program.replace(/\.exe$/i, '')));
  const core = name.replace(/^(?:go|cli)-|-(?:cli|go|rs)$/g, '');
  // A repository with several programs tags each on its own, as in `kustomize/v5.4.1`.
  const tagged = hyphenate(/^(.+?)[-_/@]v?\d+\./.exec(tag)?.[1]?.split('/').at(-1) ?? '');
  const versions = [/\d+\.\d.*/, /\d+(?:\.\d+)+/, /\d{3}.*/].map(
    (pattern) => pattern.exec(tag.toLowerCase())?.[0] ?? '',
  );
  const others = [core, `${core}-cli`, `${owner}-${name}`, ...(name === 'cli' ? [owner] : [])];
  return {
    asked,
    main: [tagged ? [tagged, `${name}-${tagged}`] : [], [name], others],
    own: [...asked, name, core].filter(Boolean).sort((a, b) => b.length - a.length),
    versions: versions.filter(Boolean),
  };
}
