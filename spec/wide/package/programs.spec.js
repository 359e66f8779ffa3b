// Random programs run on today's build and on a released one, and what a person gets must agree at
// every step. This needs no one to think of the case. See docs/testing.md for the variables.
const path = require('node:path');
const { isDeepStrictEqual } = require('node:util');
const esbuild = require('esbuild');
const fc = require('fast-check');
const { useBrowser } = require('../../e2e/helpers/browser');
const { script } = require('../../e2e/helpers/libraries');
const { programs } = require('./programs/generate');
const INTENDED = require('./programs/intended-differences');
const { LAST, TODAY, BUILDS, has, urlOf } = require('./released');

const { PROPERTY_RUNS = 150, PROPERTY_SEED = 1 } = process.env;
const CLOCKS = ['ngMock', 'a fake clock', 'a stopped Date'];
const LONG = 900000;

/** For each aspect of each indicator, the first time at which the two runs disagree. */
function differencesOf(ours, theirs) {
  return Object.keys({ ...ours.seen, ...theirs.seen }).flatMap((key) => {
    const [now, then] = [ours.seen[key] ?? [], theirs.seen[key] ?? []];
    if (isDeepStrictEqual(now, then)) return [];
    const first = [...now, null].findIndex((change, n) => !isDeepStrictEqual(change, then[n]));
    const time = Math.min(now[first]?.[0] ?? Infinity, then[first]?.[0] ?? Infinity);
    const [name, aspect] = key.split(': ');
    const joints = ours.joints.filter((each) => each.time <= time);
    const wasFading = ours.seen[`${name}: fading`]?.findLast(([since]) => since < time)?.[1];
    return { name, aspect, time, now, then, joints, wasFading };
  });
}

describe('random programs', () => {
  const [{ text: player }] = esbuild.buildSync({
    entryPoints: [path.join(__dirname, 'programs/play.js')],
    bundle: true,
    write: false,
    external: ['node:*', 'util', 'timers', 'timers/promises'],
  }).outputFiles;
  const open = useBrowser({ ...BUILDS, '/play.js': (request, response) => response.end(player) });

  async function playerOn(build) {
    const html = `<!doctype html>${script('angular/angular.js')}${script('angular-mocks/angular-mocks.js')}
      <script src="${urlOf(build)}"></script><script src="/play.js"></script><body>`;
    const page = await open('test', { html, realClock: true });
    return (...args) => page.evaluate((given) => window.play(...given), args);
  }

  /**
   * Returns a report of a program on which the builds differ by accident, or '' if none does.
   * The options are fast-check's, `aspect` to compare only that, `mostWidgets` to add listeners of
   * the app's own, and `lateStart` to set that in the newer build.
   */
  async function compare(
    build,
    oracle,
    clock,
    { aspect, mostWidgets, lateStart, ...options } = {},
  ) {
    const intended = INTENDED.filter(({ release }) => has(build, release) && !has(oracle, release));
    const [playOurs, playTheirs] = [await playerOn(build), await playerOn(oracle)];
    const kinds = ['spinner', 'bar', 'overlay', ...(has(oracle, '0.4.0') ? ['class'] : [])];

    async function agree(program) {
      const runs = await Promise.all([
        playOurs({ ...program, lateStart }, clock),
        playTheirs(program, clock),
      ]);
      const unintended = differencesOf(...runs).filter(
        (difference) =>
          (!aspect || difference.aspect === aspect) &&
          !intended.some(({ covers }) => covers(difference)),
      );
      if (unintended.length) throw new Error(JSON.stringify(unintended));
    }

    const result = await fc.check(fc.asyncProperty(programs(kinds, mostWidgets), agree), {
      numRuns: Number(PROPERTY_RUNS),
      seed: Number(PROPERTY_SEED),
      interruptAfterTimeLimit: LONG / 2,
      markInterruptAsFailure: true,
      ...options,
    });
    return result.failed ? `${JSON.stringify(result.counterexample)}\n${result.errorInstance}` : '';
  }

  [LAST, '0.3.0'].forEach((oracle) =>
    CLOCKS.forEach((clock) => {
      it(
        `look as they did on ${oracle}, under ${clock}`,
        async () => expect(await compare(TODAY, oracle, clock)).toBe(''),
        LONG,
      );
    }),
  );

  Object.entries({ [LAST]: undefined, '0.4.1': false }).forEach(([oracle, lateStart]) =>
    ['ngMock', 'a fake clock'].forEach((clock) => {
      it(
        `with late listeners${lateStart === false ? ' and lateStart(false)' : ''} hear and digest as on ${oracle}, under ${clock}`,
        async () =>
          expect(await compare(TODAY, oracle, clock, { mostWidgets: 3, lateStart })).toBe(''),
        LONG,
      );
    }),
  );

  it(
    'find that late listeners hear more than on 0.4.1 without lateStart(false)',
    async () => {
      const options = {
        aspect: 'heard',
        mostWidgets: 3,
        endOnFailure: true,
        numRuns: 150,
        seed: 1,
      };
      expect(await compare(TODAY, '0.4.1', 'ngMock', options)).toContain('"aspect":"heard"');
    },
    LONG,
  );

  CLOCKS.forEach((clock) => {
    it(
      `find that 0.4.0 broke the timing of 0.3.0, under ${clock}`,
      async () => {
        const options = { aspect: 'up', endOnFailure: true, numRuns: 150, seed: 1 };
        expect(await compare('0.4.0', '0.3.0', clock, options)).toContain('"aspect":"up"');
      },
      LONG,
    );
  });
});
