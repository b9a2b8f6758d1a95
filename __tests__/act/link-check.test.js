import { expect, test } from 'vitest';
import { act, recipe } from '../support/act.js';
import { serve } from '../support/index.js';

test('the link check of a sitemap tries every page, and names the broken one', async () => {
  const pages = ['/', '/gone', '/about'];
  const site = await serve(({ url }, response) => {
    const entries = pages.map((page) => `<url><loc>${site.url}${page}</loc></url>`);
    if (url === '/sitemap.xml') response.end(`<urlset>\n${entries.join('\n')}\n</urlset>`);
    else response.writeHead(url === '/gone' ? 404 : 200).end('A page');
  });
  const steps = recipe('docs/flows.md', 'Check the links of a sitemap', {
    'https://www.example.com': site.url,
  });
  expect(steps.filter(({ run }) => run)).toEqual([]);

  const { outcome, errors, transcript } = await act(steps);
  expect(outcome, transcript).toBe('failure');
  expect(errors.join('\n')).toMatch(/1 of 3 items failed.*\/gone.*404/);
  expect(site.requests.map(({ url }) => url).sort()).toEqual([...pages, '/sitemap.xml'].sort());

  pages.splice(1, 1);
  expect((await act(steps)).outcome).toBe('success');
});
