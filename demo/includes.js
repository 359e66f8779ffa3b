const fs = require('node:fs');
const path = require('node:path');
const { renderCode } = require('./code');

const PUBLIC = path.join(__dirname, 'public');

const read = (file) => fs.readFileSync(path.join(PUBLIC, file), 'utf8');

function optionalPart(file, tag) {
  return fs.existsSync(path.join(PUBLIC, file)) ? `<${tag}>\n${read(file)}</${tag}>\n` : '';
}

/** An example's styles, markup and script are one text, which the page both runs and shows. */
function renderExample(name) {
  const source = [
    optionalPart(`examples/${name}.css`, 'style'),
    read(`examples/${name}.html`),
    optionalPart(`examples/${name}.js`, 'script'),
  ]
    .filter(Boolean)
    .join('\n');
  return `<div class="live">${source}</div>${renderCode(source)}`;
}

/** Fills in a page's `<!-- example: name -->` and `<!-- code: file -->`. */
function fillIncludes(html) {
  return html.replace(/<!-- (example|code): (\S+) -->/g, (comment, kind, name) =>
    kind === 'example' ? renderExample(name) : renderCode(read(name)),
  );
}

module.exports = { fillIncludes };
