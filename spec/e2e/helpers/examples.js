const fs = require('node:fs');
const path = require('node:path');
const { useApps } = require('./app');

const ROOT = path.join(__dirname, '../../..');

/** These run in the page. */
const TOOLS = `
  function get(name) { return angular.element(document.querySelector('[ng-app]')).injector().get(name); }
  function call(url) { get('$rootScope').$apply(function () { get('$http').get(url); }); }`;

const served = (html) => html.replace(/(http-spinner|loading-bar)[.\w]*\.(js|css)/g, '/dist/$&');

/**
 * The HTML and JavaScript in some pages of the manual, as `{ html, js }` by the heading above it.
 * A block marked `html before` or `js before` is code that the reader replaces, and is left out.
 */
function readExamples(isWanted = () => true) {
  const pages = fs.readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const examples = {};
  for (const file of ['README.md', ...pages.map((name) => `docs/${name}`)].filter(isWanted)) {
    for (const section of fs.readFileSync(path.join(ROOT, file), 'utf8').split(/^#+ /m)) {
      for (const [, language, code] of section.matchAll(/^```(html|js)\n([^]*?)^```/gm)) {
        const example = (examples[section.split('\n')[0]] ??= { html: '', js: '' });
        example[language] += code;
      }
    }
  }
  return examples;
}

/**
 * Gives a suite `example`, and the means to act on the page of the spec that is running. The suite
 * fails unless it has a spec for each example on the wanted pages.
 */
function useExamples(isWanted) {
  const start = useApps();
  const examples = readExamples(isWanted);
  const covered = new Set();
  const user = {};

  /** Declares the spec that runs the code under a heading, as it is printed. */
  function example(heading, { libraries, setup = '', build, scene = '' }, check) {
    covered.add(heading);
    it(`"${heading}" works ${scene}`, async () => {
      const { html, js } = examples[heading];
      const body = `<spinner id="main"></spinner>${served(html)}`;
      const code = `${TOOLS};${setup};${js}`;
      Object.assign(user, await start(body, { libraries, code, html: build?.(html, js) }));
      await check(js);
      expect(user.page.errors.filter((error) => !/status of (401|500)/.test(error))).toEqual([]);
    });
  }

  it('every heading has a spec here', () => {
    expect([...covered]).toEqual(jasmine.arrayWithExactContents(Object.keys(examples)));
  });

  return {
    example,
    user,
    run: (code) => user.run(code),
    answer: (...response) => user.answer(...response),
    upAfter: (ms, selector = '#main') => user.wait(ms).then(() => user.page.isVisible(selector)),
    visibleTexts: (selector) =>
      user.run(
        `[...document.querySelectorAll('${selector}')].map((each) => each.offsetHeight > 0 && each.textContent.trim())`,
      ),
  };
}

module.exports = { readExamples, useExamples, served, TOOLS };
