const { isDeepStrictEqual } = require('node:util');
const { useApps } = require('./app');
const { BLOCKERS, startUnder } = require('./blockers');

const DROP_INS = ['block-ui.js', 'busy.js'];
const ALL = ['overlay', ...DROP_INS];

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
    const { body, libraries, head, code, play, right } = details;
    const { blockers = ['overlay', 'block-ui.js'], peersWrong = [], alsoWrong = [] } = details;

    const playUnder = (blocker) =>
      startUnder(start, blocker, { body, libraries, head, code }).then(play);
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
          expect(ours).toEqual(isDeepStrictEqual(ours, right) ? right : await playUnderPeer(each));
        });
      }
    });
  };
}

module.exports = { useSituations, ALL };
