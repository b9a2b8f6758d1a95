import { evaluate } from '../../src/conditions/evaluate.ts';
import { subjectReader } from '../../src/conditions/subjects.ts';
import { parseConditions } from '../../src/conditions/parse.ts';

/** Whether a condition holds for a 200 with this body, two `X-A` headers and a duration of 120 ms. */
export async function holdsFor(line, text, warn = () => {}) {
  const [condition] = await parseConditions(line);
  const read = subjectReader(
    {
      status: 200,
      headers: { 'x-a': ['1', '2'] },
      body: { text },
      duration: 120,
    },
    warn,
  );
  return evaluate(condition, read(condition.subject)).holds;
}
