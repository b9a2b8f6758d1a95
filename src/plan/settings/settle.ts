import { declaredType } from '../../inputs/headers.ts';
import type { Problems } from '../../syntax/problems.ts';
import type { Settings } from '../../inputs/settings.ts';
import type { Inputs } from '../../inputs/table.ts';
import type { Secrets } from '../../log/secrets.ts';
import { slipsInBody } from '../../slips/body.ts';
import { slipsInRequest } from '../../slips/requests.ts';
import { slipsInText } from '../../slips/typed-text.ts';
import { slipsInUploads } from '../../slips/uploads.ts';
import { verbFor } from '../../verbs/index.ts';
import { checkCredentials } from './credentials.ts';
import { settleDefaults } from './defaults.ts';
import type { Reading } from './read.ts';
import { checkCombination } from './rules.ts';
import { addSecrets } from './secret-values.ts';
import { checkSigning } from './signing.ts';

/** The body comes last, since its type says how values are escaped in it. */
export function withBodyFilled(inputs: Inputs, { fill, problems }: Reading): Inputs {
  const { values } = inputs;
  const body = problems.noting(
    'body',
    () => values.body && fill.body(values.body, declaredType(values)),
  );
  return { ...inputs, values: { ...values, body } };
}

/** Makes a request's settings of its values, and notes what is wrong in how they go together. */
export function settleValues(inputs: Inputs, problems: Problems): Settings {
  const settings = settleDefaults(inputs);
  if (settings.insecure) {
    problems.warnings.add(
      '`insecure` is on: certificates are not checked, so anyone on the way can read and change the traffic. Prefer `caCert`.',
    );
  }
  checkCombination(inputs, problems);
  checkCredentials(inputs, problems);
  checkSigning(inputs, problems);
  verbFor(settings.method).check(settings, inputs.given, problems);
  return settings;
}

/** The same for inputs that were typed, which may hold placeholders, secrets and slips. */
export function settle(typed: Inputs, reading: Reading, secrets: Secrets): Settings {
  const { source, fill, problems } = reading;
  const settings = settleValues(withBodyFilled(typed, reading), problems);
  addSecrets(settings, secrets, source);
  const slips = [
    ...slipsInBody(settings),
    ...slipsInUploads(settings, fill),
    ...slipsInText(source, typed.given),
    ...slipsInRequest(settings, typed.given),
  ];
  for (const slip of slips) problems.warnings.add(slip);
  return settings;
}
