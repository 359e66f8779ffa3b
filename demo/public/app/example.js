// Shows an example live, with the very markup that makes it.
angular.module('orderDesk').directive('example', function () {
  function unindent(html) {
    var indent = /^\n( *)/.exec(html)[1];
    return html
      .split('\n' + indent)
      .join('\n')
      .replace(/=""/g, '')
      .replace(/.+/g, fold)
      .trim();
  }

  // The parser has put each tag on one line. A long one breaks before its last attribute.
  function fold(line) {
    return line.length > 60 ? line.replace(/^( *)(.*") ([\w-]+=)/, '$1$2\n$1    $3') : line;
  }

  function create(html, text) {
    return angular.element(html).text(text);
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
        .append(
          angular.element('<pre ng-non-bindable></pre>').append(create('<code></code>', source))
        );
    },
  };
});
