import { needsAllRequests } from '../../checks/condition.ts';
import type { PlannedRequest, Settings } from '../../inputs/settings.ts';
import type { NameScope } from '../../base/templates/placeholder.ts';
import { isProbe } from '../../base/text/url.ts';
import type { Outline } from '../../features/dry-run/outline.ts';
import { objectRequest } from '../../features/s3/implied.ts';
import { isS3Url } from '../../features/s3/url.ts';
import type { EntryLabel, EntryResult } from '../../request/result.ts';
import type { Log } from '../../secrets/log.ts';

/** The captures that an entry sees, by their names in lower case. */
export type Captures = NameScope['get'];

/** An entry that saves a file. */
export interface Writer {
  readonly label: EntryLabel;
  /** Its place among the entries of all the step's files. */
  readonly position: number;
  /** It has an `if`, so the plan does not show that it saves anything. */
  readonly isGuarded: boolean;
  /** Whether a later entry of its own list reads that file back. Only then may a later list replace it. */
  readonly isScratch: (path: string) => boolean;
}

/** A function in `if`. */
export type Occasion = 'always' | 'failure' | 'success';

/** The `if` of an entry. */
interface Guard {
  readonly occasion: Occasion | undefined;
  /** The first of its conditions that does not hold, as typed. It may throw an `input` error. */
  readonly unmet: (captures: Captures) => string | undefined;
}

/** What a loop needs to send its items. */
export interface ItemSender {
  readonly entry: PlannedEntry;
  /** Does the work for each item, as many at once as `concurrency` says. */
  readonly each: <Item, Done>(
    items: readonly Item[],
    work: (item: Item, index: number) => Promise<Done>,
  ) => Promise<Done[]>;
  readonly log: Log;
  /** Sends an item as if it were an entry. It never throws. */
  readonly send: (plan: PlannedEntry['plan'], log: Log) => Promise<EntryResult>;
}

/** An entry yields one or more requests. It has been checked, but they may depend on earlier entries. */
export interface PlannedEntry {
  /** Absent in a step without `requests`, which is its own only entry. */
  readonly label: EntryLabel | undefined;
  /** Its inputs, as far as they are known before any entry has run. */
  readonly settings: Settings;
  /** The positions of the earlier entries whose captures or files it uses. */
  readonly needs: readonly number[];
  /** The entries whose files it reads, in this file of requests or an earlier one. */
  readonly writers?: readonly Writer[];
  readonly isScratch?: Writer['isScratch'];
  readonly guard?: Guard;
  /** With `forEach`, this takes the place of `plan`. It throws if the items cannot be listed. */
  readonly items?: (captures: Captures, sender: ItemSender) => Promise<EntryResult>;
  /** The names, in lower case, that tie it to others. `subjects` are those of `reads` that do not just say who is asking. */
  readonly links?: Readonly<Record<'captures' | 'reads' | 'subjects', readonly string[]>>;
  /** The captures that it uses, in lower case. */
  readonly uses: readonly string[];
  /** For a dry run. */
  readonly outline: () => Promise<readonly Outline[]>;
  /** `only` leaves it out. */
  readonly isUnselected?: boolean;
  /** `only` asks for this very entry. */
  readonly isNamed?: boolean;
  /** Fills in the captures, named in lower case. One that does not fit its place is an `input` error. */
  readonly plan: (captures: Captures) => Promise<readonly PlannedRequest[]>;
}

export interface Step {
  /** The entries of `setup` that run before the files of `requests`, or its clean-ups, which run after them. */
  readonly role?: 'setup' | 'teardown';
  /** The step's own inputs. */
  readonly settings: Settings;
  /** How many entries the files before it have. */
  readonly start: number;
  readonly entries: readonly PlannedEntry[];
}

/** Whether it runs even after the step has ended. */
export function isCleanUp({ guard }: { readonly guard?: Pick<Guard, 'occasion'> }): boolean {
  return guard?.occasion === 'always' || guard?.occasion === 'failure';
}

export function requestFor(url: URL, settings: Settings): PlannedRequest {
  if (isS3Url(url)) return objectRequest(url, settings);
  if (!isProbe(url)) return { url, settings };
  // Among other URLs, a port succeeds on its own terms: there is nothing to save, or to check but a canary's percentiles.
  const unsaved = { dest: undefined, extract: undefined, checksum: undefined };
  const unsigned = { signature: undefined, signedBy: undefined, publicKey: undefined };
  return {
    url,
    settings: {
      ...settings,
      ...unsaved,
      ...unsigned,
      expect: settings.expect.filter(needsAllRequests),
      schema: undefined,
      openapi: undefined,
      abortIf: settings.abortIf.filter(needsAllRequests),
      capture: settings.capture.filter(needsAllRequests),
      replaced: [],
      mirrors: [],
    },
  };
}
