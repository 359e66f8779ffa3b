const { useApps } = require('../../e2e/helpers/app');
const { describeSuggestions } = require('../../e2e/helpers/suggestions');

describe('a person who is typing when the overlay comes up', () => {
  const start = useApps();

  Object.entries({
    'uib-typeahead': {
      libraries: ['uib'],
      markup: '<input id="field" ng-model="vm.city" uib-typeahead="c for c in find($viewValue)">',
      option: '.dropdown-menu li:last-child',
      toLast: ['ArrowDown', 'Enter'],
    },
    'md-autocomplete': {
      libraries: ['material'],
      markup:
        '<md-autocomplete md-input-id="field" md-no-cache="true" md-selected-item="vm.city" md-search-text="q" md-items="c in find(q)">{{c}}</md-autocomplete>',
      option: '.md-autocomplete-suggestions li:last-child',
      toLast: ['ArrowDown', 'ArrowDown', 'Enter'],
    },
  }).forEach(([kind, widget]) => describeSuggestions(start, kind, widget));
});
