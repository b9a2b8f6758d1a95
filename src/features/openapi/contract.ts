// Holds requests and responses against an OpenAPI file.
import { relative } from 'node:path';
import { Memo } from '../../base/memo.ts';
import { Invalid, problemsOf } from '../../base/syntax/problems.ts';
import { decodePercent } from '../../base/text/decode.ts';
import { checkFit, type Fit } from '../../checks/fit.ts';
import type { TextReader } from '../../checks/schemas/documents.ts';
import { documentIn } from '../../checks/subjects.ts';
import { type Head, headerOf, type Request } from '../../net/message/message.ts';
import { openFile, type Place } from './place.ts';
import { isJson, keyFor, mediaKeyFor, readingOf, responseOf, statusesOf } from './responses.ts';
import { matching, type Operation, operationsIn, PENDING } from './routes.ts';
import { Schemas } from './schemas.ts';

type Call = Pick<Request, 'method' | 'url'>;

const PASSES: Fit = () => () => undefined;
const failing =
  (message: string): Fit =>
  () =>
  () =>
    message;

export class Contract {
  readonly name: string;
  readonly #root: Place;
  readonly #operations: readonly Operation[];
  readonly #schemas: Schemas;
  readonly #found = new Memo<string, readonly Operation[]>();

  constructor(path: string, readText: TextReader) {
    this.name = relative('.', path);
    this.#root = openFile(path, readText);
    const version = String(this.#root.get('openapi') ?? this.#root.get('swagger'));
    // YAML reads 3.0 as the number 3.
    if (!/^(2(\.0)?|3(\.[0-2]\b.*)?)$/.test(version))
      throw new Invalid(
        `${this.name} is not OpenAPI 3.0, 3.1 or 3.2, nor Swagger 2.0; for a JSON Schema, use \`schema\``,
      );
    this.#operations = operationsIn(this.#root);
    if (this.#operations.length === 0) throw new Invalid(`${this.name} describes no operation`);
    this.#schemas = new Schemas(/^3\.[12]/.test(version));
  }

  /** The names of all operations, and of those that none of the calls belongs to. */
  coverage(calls: readonly Call[]): { total: number; untried: string[] } {
    const tried = new Set(calls.map((call) => this.#operationOf(call)));
    const untried = this.#operations.filter((one) => !tried.has(one)).map(({ name }) => name);
    return { total: this.#operations.length, untried };
  }

  /** Throws what is wrong whatever the answer is. The URL may hold pending values. */
  vet(call: Call, accepts: (status: number) => boolean): void {
    const isPending = PENDING.test(decodePercent(call.url.pathname));
    const [operation, rival] = this.#matching(call, isPending);
    if (!operation) throw new Invalid(this.#lack(call));
    if (isPending && rival) return;
    try {
      const place = operation.place();
      const keys = statusesOf(place);
      if (keys.length === 0) throw new Invalid('it describes no response');
      const accepted = keys.filter((key) => accepts(Number(key.replace(/xx/i, '00'))));
      for (const key of accepted.length > 0 ? accepted : keys.filter((one) => one === 'default'))
        for (const [type, schema] of responseOf(place, key, this.#root).content)
          if (isJson(type) || type.includes('*')) this.#schemas.read(schema());
    } catch (error) {
      throw new Invalid(this.#uncheckable(operation.name, error));
    }
  }

  /** What the response to a call must fit. Its own request differs from the call after a redirect. */
  async fitFor(call: Call, head: Head): Promise<Fit> {
    const { status, request } = head;
    if (status === undefined) return PASSES;
    let name = 'The response';
    try {
      const asked = this.#operationOf(call);
      if (!asked) return failing(this.#lack(call));
      // A file that is served from elsewhere is still the answer of the operation that was asked.
      const operation = this.#operationOf(request) ?? asked;
      ({ name } = operation);
      if (
        operation !== asked &&
        !statusesOf(asked.place()).some((key) => /^(3(?!04)|d)/i.test(key))
      )
        return failing(`${asked.name} led to ${name}, but ${this.name} gives it no redirect`);
      const keys = statusesOf(operation.place());
      const key = keyFor(status, keys);
      if (key) return await this.#fitOf(operation, key, head);
      const isRedirected = request.url.href.split('?')[0] !== call.url.href.split('?')[0];
      const cure = isRedirected ? '; to check the redirect itself, set `maxRedirects` to 0' : '';
      return failing(
        `${this.name} gives ${name} no status ${status}, only ${keys.join(', ')}${cure}`,
      );
    } catch (error) {
      return failing(this.#uncheckable(name, error));
    }
  }

  async #fitOf(operation: Operation, key: string, head: Head): Promise<Fit> {
    const { status = 0, request } = head;
    const name = `the ${key} response of ${operation.name} in ${this.name}`;
    const { requiredHeaders, content } = responseOf(operation.place(), key, this.#root);
    const missing = requiredHeaders.filter((header) => !head.headers[header.toLowerCase()]);
    if (missing.length > 0)
      return failing(`Expected the header ${missing.join(' and ')}, as ${name} requires`);
    if (request.method === 'HEAD' || [204, 205, 304].includes(status)) return PASSES;
    // Few files describe the page that comes with each error or redirect.
    if (content.size === 0 && status >= 300) return PASSES;
    const only = key === 'default' ? `${status} is described only by \`default\`, and ` : '';
    if (content.size === 0)
      return ({ bytes }) =>
        () =>
          bytes === 0 ? undefined : `Expected no body, since ${only}${name} describes none`;

    const [type = '', types] = [headerOf(head, 'content-type'), [...content.keys()]];
    const place = content.get(mediaKeyFor(type, types) ?? '')?.();
    if (!place)
      return (_observed, _disclosure, log) => () =>
        `Expected the media type ${types.join(' or ')}, as in ${name}, but found ${log.quote(type, 100) || 'none'}`;
    const reading = readingOf(type, place);
    if (!reading) return PASSES;
    const schema = await this.#schemas.compile(place, name);
    return (observed, disclosure, log) => {
      const { body } = observed;
      const isForeign = reading === 'json' && !isJson(type) && 'unreadable' in documentIn(body);
      if (isForeign)
        return () =>
          `The body cannot be checked against ${name}, since it is ${log.quote(type, 100) || 'untyped'} and not JSON`;
      const quoted = reading === 'text' && 'text' in body && { text: JSON.stringify(body.text) };
      try {
        return checkFit(schema, { ...observed, body: quoted || body }, disclosure, log, 'openapi');
      } catch (error) {
        const message = this.#uncheckable(operation.name, error);
        return () => message;
      }
    };
  }

  #matching({ method, url }: Call, isEarly = false): readonly Operation[] {
    return this.#found.get(`${isEarly} ${method} ${url.pathname}${url.search}`, () =>
      matching(
        this.#operations.filter((one) => one.method === method),
        url,
        { isEarly },
      ),
    );
  }

  #operationOf(call: Call): Operation | undefined {
    return this.#matching(call)[0];
  }

  #uncheckable(name: string, error: unknown): string {
    return `${name} cannot be checked against ${this.name}: ${problemsOf(error).join('; ')}`;
  }

  #lack({ method, url }: Call): string {
    const [here] = matching(this.#operations, url, { isEarly: true });
    const ofMethod = this.#operations.filter((one) => one.method === method);
    const literal = ofMethod.filter(({ segments }) => /^[^{]/.test(segments[0] ?? ''));
    const [elsewhere] = matching(literal, url, { anyBase: true });
    const near = here
      ? ` (it has ${here.name})`
      : elsewhere && ` (its servers put ${elsewhere.name} below ${elsewhere.bases()[0] || '/'})`;
    const path = url.pathname.replace(/%7B%7B.*?%7D%7D/g, decodePercent);
    return `${this.name} has no operation for ${method} ${path}${near ?? ''}; describe it there, or set \`openapi\` to none for this request`;
  }
}

const loaded = new Memo<string, Contract>();

export function loadContract(path: string, readText: TextReader): Contract {
  return loaded.get(path, () => new Contract(path, readText));
}
