const { isDeepStrictEqual } = require('node:util');
const { useApps, style } = require('../../e2e/helpers/app');

/** The page's timers are on a mock clock, but CSS would take real time. */
const STILL =
  '<style>*, ::before, ::after { transition: none !important; animation: none !important }</style>';

/** In the page: `send(data)` makes a request and notes it in `posted`, and `job(promise)` is other work. */
const TOOLS = `var posted = [];
  function onRun(action) { app.run(['$rootScope', action]); }
  function send(data) {
    posted.push(angular.copy(data));
    return (root.work = get('$http').post('/api/send', { data }).then((response) => response.data));
  }
  onRun((scope) => (scope.send = send));`;

const peer = (file) => ({ files: [`/modules/${file}.js`], head: style(`${file}.css`) });

const BLOCKERS = {
  overlay: {
    on: 'spinner-overlay',
    host: 'spinner-overlay',
    code: "function job(promise) { get('httpSpinner').track(promise); }",
  },
  'block-ui.js': {
    files: ['/dist/block-ui.min.js'],
    modules: ['blockUI'],
    host: 'block-ui="rows" block-ui-pattern="/api/"',
    peer: peer('angular-block-ui/dist/angular-block-ui'),
    code: "function job(promise) { get('blockUI').start(); promise.finally(get('blockUI').stop); }",
  },
  'busy.js': {
    files: ['/dist/busy.min.js'],
    modules: ['cgBusy'],
    peer: peer('angular-busy/dist/angular-busy'),
    on: 'cg-busy="work" style="min-height: 600px"',
    host: 'cg-busy="work"',
    code: 'function job(promise) { root.work = promise; }',
  },
};

const ALL = Object.keys(BLOCKERS);
const DROP_INS = ALL.filter((each) => BLOCKERS[each].peer);

/**
 * Gives a suite `situation(name, details)`, which plays the same input under each blocker, and under
 * the package that a drop-in replaces.
 *
 * body:       the markup, or a function of a host's attributes if the host is not `body` itself
 * play:       acts as the person, and returns what they got
 * right:      what they should get
 * blockers:   the ones that must get it right; any other drop-in must be no worse than its old package
 * overlayOnly: set for what the drop-ins have no counterpart of, or another rule for
 * peersWrong: the drop-ins whose old package gets it wrong
 * alsoWrong:  the drop-ins that get it wrong in the same way as their old package
 */
function useSituations() {
  const start = useApps();

  return function situation(name, details) {
    const { body, libraries, head = '', code = '', play, right } = details;
    const { blockers = ['overlay', 'block-ui.js'], peersWrong = [], alsoWrong = [] } = details;

    async function playUnder(blocker) {
      const hasHosts = typeof body === 'function';
      const user = await start(hasHosts ? body(blocker.host) : body, {
        ...blocker,
        on: hasHosts ? '' : blocker.on,
        libraries,
        head: STILL + (blocker.head || '') + head,
        code: TOOLS + blocker.code + code,
      });
      await user.wait();
      return play(user);
    }

    const playUnderPeer = (each) => playUnder({ ...BLOCKERS[each], ...BLOCKERS[each].peer });

    blockers.forEach((each) => {
      it(`${each}: ${name}`, async () => {
        const ours = await playUnder(BLOCKERS[each]);
        expect(ours).toEqual(alsoWrong.includes(each) ? await playUnderPeer(each) : right);
      });
    });

    DROP_INS.forEach((each) => {
      if (blockers.includes(each)) {
        const isRight = ![...peersWrong, ...alsoWrong].includes(each);
        it(`beside the old package, that of ${each} is ${isRight ? 'right' : 'wrong'}: ${name}`, async () => {
          const theirs = await playUnderPeer(each);
          expect(isDeepStrictEqual(theirs, right))
            .withContext(`whether it is right, with ${JSON.stringify(theirs)}`)
            .toBe(isRight);
        });
      } else if (!details.overlayOnly) {
        it(`beside the old package, ${each} is right, or does the same: ${name}`, async () => {
          const ours = await playUnder(BLOCKERS[each]);
          expect([right, await playUnderPeer(each)]).toContain(ours);
        });
      }
    });
  };
}

module.exports = { useSituations, ALL };
