// One seeded case: a kind of work, crossed with faults on the server's side or on ours.
import { download } from './downloads.js';
import { entries } from './entries.js';
import { install } from './installs.js';
import { Scene } from './scene.js';
import { unpacking } from './unpacking.js';

const DOWNLOADS = ['plain', 'resumed', 'ranged', 'proxied', 'cached', 'ftp'];
const PLAYS = {
  ...Object.fromEntries(DOWNLOADS.map((kind) => [kind, download])),
  requests: entries,
  install,
  extract: unpacking,
};
export const KINDS = Object.keys(PLAYS);
/** The kinds with more ways to go wrong get more turns. */
const TURNS = [...KINDS, 'requests', 'requests', 'install', 'extract', 'extract', 'extract'];

/** Throws if a promise is broken. Otherwise tells the kind of work, the faults met and how it ended. */
export async function runCase(seed) {
  const kind = TURNS[seed % TURNS.length];
  const scene = new Scene(seed);
  try {
    const { results, faults, format } = await PLAYS[kind](scene, kind);
    const [{ signal, outputs }] = results;
    const ending = signal ? 'killed' : outputs.errorCode || 'success';
    return { kind, format, faults: [scene.own, ...faults].filter(Boolean), ending };
  } catch (error) {
    const story = `seed ${seed}: ${[kind, ...scene.story].filter(Boolean).join(', ')}`;
    throw new Error([story, error.message, ...scene.logs].join('\n'), { cause: error });
  } finally {
    await scene.close();
  }
}
