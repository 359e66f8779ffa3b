/** The anchor that GitHub gives a heading, which is what the manual's own links use. */
const anchorOf = (heading) =>
  heading
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')
    .toLowerCase();

const renderer = {
  heading({ depth, text, tokens }) {
    return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
  },
};

/** Turns a Markdown file of the manual into a whole HTML page. */
async function renderPage(markdown) {
  // Loaded at the first page, since most specs start this server and never open the manual.
  const { Marked } = await import('marked');
  const content = new Marked({ renderer })
    .parse(markdown)
    // Wide tables and code scroll on a phone, and the keyboard has to reach them for that.
    .replace(/<(table|pre)>/g, '<$1 tabindex="0">')
    // A browser would break a name after any hyphen. This many letters fit on a phone's line.
    .replace(/<code>(?=[^<\n]{1,38}<)/g, '<code class="whole">')
    // A built file is for saving, and not for reading.
    .replace(/<a (?=href="(\.\.\/)?dist\/)/g, '<a download ');
  const [, title = 'Manual'] = /<h1[^>]*>([^<]+)/.exec(content) || [];
  return `<!doctype html>
<html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <link rel="icon" href="data:,">
  <link rel="stylesheet" href="/base.css">
  <link rel="stylesheet" href="/manual.css">
  <nav><a href="/">Demo</a> <a href="/README.md#manual">All pages of the manual</a></nav>
  <main>${content}</main>
</html>`;
}

module.exports = { anchorOf, renderPage };
