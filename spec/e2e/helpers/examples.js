const fs = require('node:fs');
const path = require('node:path');

const ROOT = path.join(__dirname, '../../..');

/** The HTML and JavaScript in the README and docs/, as `{ html, js }` by the heading above it. */
function readExamples() {
  const pages = fs.readdirSync(path.join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  const examples = {};
  for (const file of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    for (const section of fs.readFileSync(path.join(ROOT, file), 'utf8').split(/^#+ /m)) {
      for (const [, language, code] of section.matchAll(/^```(html|js)\n([^]*?)^```/gm)) {
        const example = (examples[section.split('\n')[0]] ??= { html: '', js: '' });
        example[language] += code;
      }
    }
  }
  return examples;
}

module.exports = { readExamples };
