// Sets code for reading. `showCode` takes a text, and `<pre code-file>` shows a file of the demo.
angular
  .module('orderDesk')

  .factory('showCode', function () {
    // An element's text with its closing tag, or else all up to a space, a bracket or a tag's end
    // that is outside quotes and braces.
    var WORD = /[^<>\s][^<>]*<\/[^>]*>|(?:"[^"]*"|\{[^}]*\}|\S)+?(?:>(?!\s)|\((?![)[])|\s|$)/g;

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

    return function (pre, source) {
      var code = angular.element('<code ng-non-bindable></code>');
      source
        .trim()
        .split('\n')
        .forEach(function (text) {
          code.append(createLine(text));
        });
      return pre.append(code);
    };
  })

  .directive('codeFile', [
    'showCode',
    function (showCode) {
      return function (scope, pre, attrs) {
        // With $http, this request would be in the log and on the panel's timeline.
        var request = new XMLHttpRequest();
        request.onload = function () {
          showCode(pre, request.responseText);
        };
        request.open('GET', attrs.codeFile);
        request.send();
      };
    },
  ]);
