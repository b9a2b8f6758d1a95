import type { Client } from './client.ts';
import { fillPlan } from './fill.ts';
import type { Plan } from './plan.ts';
import type { Resolved } from './resolved.ts';
import type { OnDisk } from './signer.ts';

export const loadSigner = () => import('./signer.ts');

/** Who signed a download, if the plan names a signer. Only then is the code for signatures loaded. */
export async function requireSigner(
  resolved: Resolved,
  file: OnDisk,
  plan: Plan,
  client: Client,
): Promise<string | undefined> {
  if (!plan.policy) return undefined;
  const { signerOf } = await loadSigner();
  return signerOf(resolved, file, await fillPlan(plan, resolved.tag), plan.policy, client);
}
