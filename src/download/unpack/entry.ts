import { TaskError } from '../../errors.ts';

export type Entry = { readonly path: string } & (
  | { readonly type: 'folder' }
  | { readonly type: 'symlink' | 'hardlink'; readonly target: string }
  | {
      readonly type: 'file';
      readonly size: number;
      readonly mode: number | undefined;
      readonly modified: Date | undefined;
      readonly content: AsyncIterable<Uint8Array>;
    }
);

export function refusal(why: string, hint = 'Check where the archive comes from.'): TaskError {
  return new TaskError('extract', `Nothing was unpacked: ${why}`, { hint });
}

/** An entry's name, short enough for a message. */
export function named(path: string): string {
  return JSON.stringify(path.length > 200 ? `${path.slice(0, 200)}…` : path);
}
