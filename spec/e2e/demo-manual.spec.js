const fs = require('node:fs');
const { useBrowser } = require('./helpers/browser');

describe("the manual on the demo's server", () => {
  const open = useBrowser();

  /** In the page: follows each link and picture from a page on, to the pages of the manual too. */
  async function crawl(start) {
    const pages = new Map();
    const broken = [];
    const raw = [];

    async function read(pathname) {
      const response = await fetch(pathname);
      const type = response.headers.get('Content-Type');
      const html = type?.startsWith('text/html') ? await response.text() : '';
      return { ok: response.ok, type, page: new DOMParser().parseFromString(html, 'text/html') };
    }

    async function visit({ pathname, hash, href }, opensInTab) {
      const isNew = !pages.has(pathname);
      if (isNew) pages.set(pathname, await read(pathname));
      const { ok, type, page } = pages.get(pathname);
      const hasTarget = !hash || page.getElementById(hash.slice(1));
      const isWrongType = pathname.endsWith('.png') && type !== 'image/png';
      if (!ok || !hasTarget || isWrongType) broken.push(pathname + hash);
      if (opensInTab && !type?.startsWith('text/html')) raw.push(pathname);
      for (const link of isNew ? page.querySelectorAll('a[href], img') : []) {
        const url = new URL(link.getAttribute('href') ?? link.getAttribute('src'), href);
        const isRoute = url.hash.startsWith('#!/berth');
        if (url.origin === location.origin && !isRoute)
          await visit(url, link.matches('a:not([download])'));
      }
    }

    await visit(new URL(start, location.href));
    return { broken, raw, reached: [...pages.keys()] };
  }

  it('has a page, a heading, a picture or a download behind every link, from the demo on', async () => {
    const page = await open('README.md');
    const files = ['README.md', 'CHANGELOG.md', ...fs.readdirSync('docs').map((x) => `docs/${x}`)];
    const { broken, raw, reached } = await page.evaluate(crawl, '/');
    const missed = files.filter((file) => !reached.includes(`/${file}`));
    expect({ broken, raw, missed }).toEqual({ broken: [], raw: [], missed: [] });
  });

  it('opens a page at the heading that a link names', async () => {
    const page = await open('docs/reference.md#the-httpspinner-service');
    const heading = page.getByRole('heading', { name: 'The httpSpinner service' });
    expect({
      title: await page.title(),
      isAtTop: Math.abs((await heading.boundingBox()).y) < 40,
      errors: page.errors,
    }).toEqual({ title: 'Reference', isAtTop: true, errors: [] });
  });

  it("serves no other file of the project's root", async () => {
    const page = await open('LICENSE');
    const response = await page.request.get(new URL('package.json', page.url()).href);
    expect(response.status()).toBe(404);
  });
});
