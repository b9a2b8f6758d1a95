import { asksForParts, declaredType } from '../inputs/headers.ts';
import { formBody, givenBody } from './body.ts';
import { checkHttpOnly, type Verb } from './verb.ts';

/** POST, and PUT and PATCH alike: `params` are a form, unless another body is given. */
export const post: Verb = {
  check(settings, given, problems) {
    checkHttpOnly(settings, problems);
    const type = declaredType(settings);
    const isForm = given.has('params') && !given.has('uploadFile') && !given.has('files');
    if (isForm && type && !/urlencoded/i.test(type) && !asksForParts(settings)) {
      problems.warnings.add(
        '`params` are sent as a URL-encoded form, whatever the content type says. For JSON, use `body`; for parts, the type multipart/form-data with nothing after it.',
      );
    }
  },
  query: (settings) => settings.query ?? [],
  body: async (settings) => (await givenBody(settings)) ?? formBody(settings),
};
