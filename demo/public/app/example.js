// Shows an example live, with the very markup that makes it.
angular.module('orderDesk').directive('example', function () {
  // An element's text with its closing tag, or else all up to a space, a bracket or a tag's end
  // that is outside quotes and braces.
  var WORD = /[^<>\s][^<>]*<\/[^>]*>|(?:"[^"]*"|\{[^}]*\}|[^\s"{])+?(?:>(?!\s)|\((?!\))|\s|$)/g;

  function unindent(html) {
    var indent = /^\n( *)/.exec(html)[1];
    return html
      .split('\n' + indent)
      .join('\n')
      .replace(/=""/g, '')
      .trim();
  }

  function create(html, text) {
    return angular.element(html).text(text);
  }

  // A browser would break a line after any hyphen. So each word and each attribute is a box that
  // stays whole, and what does not fit goes on in an indented line.
  function createLine(text) {
    var indent = /^ */.exec(text)[0].length;
    var line = create('<span class="line"></span>', '').css('paddingLeft', indent + 4 + 'ch');
    var words = text.match(WORD) || [' '];
    words.forEach(function (word) {
      line.append(create('<span></span>', word));
    });
    return line;
  }

  function createCode(source) {
    return source.split('\n').reduce(function (code, text) {
      return code.append(createLine(text));
    }, angular.element('<code></code>'));
  }

  return {
    compile: function (element, attrs) {
      var source = unindent(element.html()) + (attrs.script ? '\n\n' + attrs.script : '');
      var live = angular.element('<div class="live"></div>').append(element.contents());
      element
        .addClass('card')
        .append(create('<h3></h3>', attrs.example))
        .append(create('<p class="note"></p>', attrs.note))
        .append(live)
        .append(angular.element('<pre ng-non-bindable></pre>').append(createCode(source)));
    },
  };
});
