// An element's text with its closing tag, or else all up to a space, a bracket or a tag's end that
// is outside quotes and braces.
const WORD = /[^<>\s][^<>]*<\/[^>]*>|(?:"[^"]*"|\{[^}]{0,30}\}|\S)+?(?:>(?!\s)|\((?![)[])|\s|$)/g;

const escapeHtml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/**
 * A browser would break a line after any hyphen. So each word and each attribute is a box that stays
 * whole, and what does not fit goes on in an indented line. Every space is text, so a copy has it too.
 */
function renderLine(text) {
  const [indent] = /^ */.exec(text);
  const words = text.replace(WORD, (word) => `\0${word}\0`).split('\0');
  const boxes = words.filter(Boolean).map((word) => `<span>${escapeHtml(word)}</span>`);
  return `<span class="line" style="--indent: ${indent.length}ch">${boxes.join('')}\n</span>`;
}

/** Sets code for reading, as HTML. */
function renderCode(source) {
  return `<pre ng-non-bindable><code>${source.trim().split('\n').map(renderLine).join('')}</code></pre>`;
}

module.exports = { renderCode };
