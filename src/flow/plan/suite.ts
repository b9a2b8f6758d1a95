import type { Environment } from '../../base/environment.ts';
import { breathe, now } from '../../base/scope.ts';
import type { Problems } from '../../base/syntax/problems.ts';
import type { NameScope } from '../../base/templates/placeholder.ts';
import type { Log } from '../../secrets/log.ts';
import type { InputTemplates } from './inputs.ts';
import type { Secrecy } from './secrecy.ts';
import { Places } from './written-files.ts';

/** How long planning may go on before a signal is heard. */
const DEAF_MS = 50;

/** What every entry is planned with. */
export interface Planning {
  /** The step's own inputs. */
  readonly step: InputTemplates;
  readonly vars: NameScope;
  readonly secrecy: Secrecy;
  readonly env: Environment;
  readonly log: Log;
}

/** What the lists of a step have in common while they are planned. */
export interface Suite extends Planning {
  readonly written: Places;
  /** The URLs that were typed in `setup`, which count as typed in every list. */
  readonly setupUrls: Map<string, URL>;
  /** The step's inputs that an entry has taken, and for one that did nothing in any, what to say. */
  readonly idle: Map<string, Problems | undefined>;
  /** How many entries have been planned. */
  size: number;
  readonly listen: () => Promise<void>;
}

export function suiteOf(planning: Planning, signal: AbortSignal): Suite {
  let listened = now();
  const listen = async (): Promise<void> => {
    if (now() - listened < DEAF_MS) return;
    await breathe(signal);
    listened = now();
  };
  const nothingYet = { written: new Places(), setupUrls: new Map(), idle: new Map(), size: 0 };
  return { ...planning, ...nothingYet, listen };
}
