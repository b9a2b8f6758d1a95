import { formBody, givenBody } from './body.ts';
import { checkHttpOnly, type Verb } from './verb.ts';

/** POST, and PUT and PATCH alike: `params` are a form, unless another body is given. */
export const post: Verb = {
  check(task, given, problems) {
    checkHttpOnly(task, problems);
    const type =
      task.headers.find(([name]) => /^content-type$/i.test(name))?.[1] ?? task.contentType;
    const isForm = given.has('params') && !given.has('uploadFile') && !given.has('files');
    if (isForm && type && !/urlencoded/i.test(type)) {
      problems.warnings.add(
        '`params` are sent as a URL-encoded form, whatever the content type says. For JSON, use `body`.',
      );
    }
  },
  query: (task) => task.query ?? [],
  body: async (task) => (await givenBody(task)) ?? formBody(task),
};
