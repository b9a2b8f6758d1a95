import { expect, test } from 'vitest';
import { parseArguments } from '../../src/hosts/cli/arguments.ts';
import { CURL_FLAGS } from '../../src/hosts/cli/curl-flags.ts';
import { flagsOf } from '../../src/hosts/cli/flags.ts';
import { INPUTS } from '../../src/inputs/table.ts';

const parse = (line) => parseArguments(['https://example.com/a/b.zip?c', ...line.split(' ')], {});

test("no flag of curl's hides behind one of ours", () => {
  expect([...CURL_FLAGS.keys()].filter((flag) => flagsOf(INPUTS).has(flag))).toEqual(['--include']);
});

test.each([
  ['-m 2.5', { timeout: '2.5s', idleTimeout: '0' }],
  ['--retry-delay 5 --retry 3', { retries: '3', retryDelay: '5s' }],
  ['--retry-delay 5 --retries 3', { retries: '3', retryDelay: '5' }],
  ['--max-filesize 2M', { maxSize: '2MiB' }],
  ['-fsSLO', { dest: './' }],
  ['--retry 2 --retry-delay 0', { retries: '2' }],
  ['-x proxy.example', { proxy: 'http://proxy.example:1080' }],
  ['-x https://proxy.example', { proxy: 'https://proxy.example' }],
  ['--socks5 socks5://[::1]', { proxy: 'socks5://[::1]:1080' }],
  ['-E me.pem:a:b', { clientCert: 'me.pem', clientKeyPassword: 'a:b' }],
  ['-E C:\\a\\:b.pem', { clientCert: 'C:\\a:b.pem' }],
  ['-OJ --output-dir out', { dest: 'out/./' }],
  ['--output -', {}],
  ['--include bin/* --extract out', { include: 'bin/*', extract: 'out' }],
  ['--include -L', {}],
  ['--noproxy * --cacert ca.pem', { proxy: 'none', caCert: 'ca.pem' }],
  ['-s --resolve a:1:x --resolve +a:1:[::1],y --resolve b=z', { resolve: 'a:1:[::1]\nb=z' }],
  ['-X POST https://example.com/next', { method: 'POST', concurrency: '1' }],
  ['-Z -X POST https://example.com/next', { method: 'POST' }],
  ['--body -s', { body: '-s' }],
  ['--upload-file a', { uploadFile: 'a' }],
])('%s gives %j', (line, inputs) => {
  expect(Object.fromEntries(parse(line).inputs)).toEqual({ url: expect.any(String), ...inputs });
});

test.each([
  ['--json {"a":1}', 'use --body'],
  ['--json @a.json', 'use --body'],
  ['-w %{time_total}', '--print NAME'],
  ['-w %{http_code}:%{url}', '--print NAME'],
  ['-sD -', "curl's -D is not supported. Use -i"],
  ['--locaton', 'Did you mean --location?'],
  ['--silent=no', 'takes no value'],
  ['--json=false', 'takes no value'],
  ['-b jar.txt', 'no file'],
  ['-d a -F b=c', '-d cannot be sent with -F'],
  ['-T a --body b', '-T cannot be sent with --body'],
  ['-F a=b;c', '--form-string'],
  ['-F a=b -H Content-Type:application/json', 'says otherwise'],
  ['--connect-timeout soon', 'only seconds'],
  ['-F a=@b;type=a/b;encoder=base64', 'only ;type= and ;filename='],
  ['-T a https://example.com/second', 'first URL only'],
  ['-s --upload-file a --retries 1', 'Name the method'],
  ['--body -', 'Use --upload-file -'],
  ['--cert-type ENG', 'only PEM, DER or P12'],
  ['-F a', 'needs a name'],
  ['-A a\nX-B:c', 'one line'],
  ['-i -o file', '--print headers'],
  ['-i --mask body', 'what --mask hides'],
  ['--print status --json', '--json cannot be used with --print'],
  ['--proto =https http://example.com', 'only https:'],
])('%j is refused with "%s"', (line, message) => {
  expect(() => parse(line)).toThrow(
    expect.objectContaining({ code: 'input', sentence: expect.stringContaining(message) }),
  );
});

test.each([
  ['-fsSL -o a -H a:b -k --json', true],
  ['-o a', false],
  ['-s --dest a', false],
  ['-s --no-fail-on-error', false],
  ['-s --requests a.yml', false],
])("whether %s is curl's: %s", (line, asCurl) => {
  expect(parse(line).asCurl ?? false).toBe(asCurl);
});

test('a line that begins with a method is ours', () => {
  expect(parseArguments(['GET', 'https://example.com', '-s'], {}).asCurl).toBe(false);
});
