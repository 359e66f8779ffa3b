// In the page: the widgets of a program, which listen to the events as an app's own would.

/** Returns what to do and when. What each widget hears goes into `heard`, in its order. */
function agendaOfWidgets(widgets, get, heard) {
  const [$http, $q, $rootScope] = ['$http', '$q', '$rootScope'].map((name) => get(name));

  /** Returns the function that takes it away. */
  function add(name, { group, on, then }) {
    const scope = on === 'the root scope' ? $rootScope : $rootScope.$new(on === 'an isolate scope');
    const addInner = () => add(`${name}'s inner`, { group, on });
    const acts = {
      'adds a widget': addInner,
      'adds a widget by a promise': () => $q.when().then(addInner),
      'makes a request': () => $http.get('/50/200', { spinnerGroup: group }),
    };
    const stops = ['started', 'complete'].map((event) =>
      scope.$on(`loading-${event}${group === 'default' ? '' : `:${group}`}`, () => {
        heard.push(`${name} ${event}`);
        if (event !== 'started') return;
        const act = acts[then];
        then = undefined;
        act?.();
      }),
    );
    return () => (scope === $rootScope ? stops.forEach((stop) => stop()) : scope.$destroy());
  }

  return widgets.flatMap((widget, n) => {
    const { comes, at, staysFor, group } = widget;
    let remove;
    const come = () => void (remove = add(`widget ${n}`, widget));
    const action = {
      'in a digest': () => $rootScope.$apply(come),
      outside: come,
      'with an answer': () =>
        $rootScope.$apply(() => $http.get('/50/200', { spinnerGroup: group }).then(come)),
    }[comes];
    const going = { at: at + staysFor, action: () => $rootScope.$apply(() => remove?.()) };
    return [{ at, action }, ...(staysFor ? [going] : [])];
  });
}

module.exports = { agendaOfWidgets };
