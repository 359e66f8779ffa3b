// Shows an example live, with the very markup that makes it.
angular.module('orderDesk').directive('example', [
  'showCode',
  function (showCode) {
    function unindent(html) {
      var indent = /^\n( *)/.exec(html)[1];
      return html
        .split('\n' + indent)
        .join('\n')
        .replace(/=""/g, '')
        .trim();
    }

    return {
      compile: function (element, attrs) {
        var source = unindent(element.html()) + (attrs.script ? '\n\n' + attrs.script : '');
        var live = angular.element('<div class="live"></div>').append(element.contents());
        element
          .addClass('card')
          .append(angular.element('<h4></h4>').text(attrs.example))
          .append(angular.element('<p class="note"></p>').text(attrs.note))
          .append(live)
          .append(showCode(angular.element('<pre></pre>'), source));
        if (attrs.file)
          element
            .addClass('wide')
            .append(angular.element('<pre></pre>').attr('code-file', attrs.file));
      },
    };
  },
]);
