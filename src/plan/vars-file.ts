import { readTextFile } from '../inputs/text-file.ts';
import type { Secrets } from '../log/secrets.ts';
import { parseDotenv } from '../syntax/dotenv.ts';
import { Invalid, Problems } from '../syntax/problems.ts';

/** Reads `varsFile`, and makes known the secrets in it. Throws an `input` error. */
export function readVarsFile(path: string, secrets: Secrets): ReadonlyMap<string, string> {
  const vars = new Map<string, string>();
  const spellings = new Map<string, string>();
  const problems = new Problems();
  problems.noting('varsFile', () => {
    for (const [name, value] of path ? parseDotenv(readTextFile(path)) : []) {
      const key = name.toLowerCase();
      const earlier = spellings.get(key) ?? name;
      if (earlier !== name && vars.get(key) !== value)
        throw new Invalid(`${earlier} and ${name} are the same var; keep one`);
      secrets.addVar(name, value);
      spellings.set(key, name);
      vars.set(key, value);
    }
  });
  problems.throwIfAny();
  return vars;
}
