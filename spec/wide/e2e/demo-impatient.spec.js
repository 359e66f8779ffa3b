const fc = require('fast-check');
const { useDemo, isInSight } = require('../../e2e/helpers/demo');

const ANSWERED = 'Answered.';
const shown = (times) => jasmine.stringMatching(`^Shown ${times}, for`);
const side = (answer, seen) => ({ answer, seen, isUp: seen === 'Showing now.' });
const sides = (answer, rival, ours) => [side(answer, rival), side(answer, ours)];

/** What the two sides say in the end, by the last button of the comparison that was pressed. */
const COMPARISON = {
  'Reset both sides': sides('No request yet.', 'Not shown.', 'Not shown.'),
  'Get a quick answer': sides(ANSWERED, shown('once'), 'Not shown.'),
  'Send four requests in a row': sides(ANSWERED, shown('4 times'), shown('once')),
  'Get a slow error': sides('Failed with status 500.', shown('once'), shown('once')),
  'Let the session expire': sides('Failed with status 401.', 'Showing now.', shown('once')),
  "Get a proxy's error page": sides('Failed with an error.', 'Showing now.', shown('once')),
};

const failed = (reason) => `Failed with ${reason}.`;
const rejected = (reason) => `The caller was rejected with ${reason}.`;
const GOT_200 = 'The caller got status 200.';

/** The two lines of results: what each says after each of its buttons, while the network is sound. */
const LINES = {
  '#desk-result': {
    waiting: '',
    onFailure: failed,
    after: {
      'Load the orders slowly': '4 orders loaded.',
      'Check the stock quickly': '214 items in stock.',
      'Get a server error': failed('status 500'),
      'Sync in the background': 'Synced in the background.',
      'Count five shelves at once': 'Shelf 5 counted.',
    },
  },
  '#faults .result': {
    waiting: 'The caller is waiting.',
    onFailure: rejected,
    after: {
      'Get broken JSON': rejected('an error'),
      'Lose the connection': rejected('a lost connection'),
      'Run out of time': rejected('a timeout'),
      'Post data that contains itself': rejected('an error'),
      'Have the request refused': rejected('"offline"'),
      'Get only the data back': 'The caller got {"inStock":214}.',
      'Have an error hidden': 'The caller got nothing.',
      'Fail once and try again': GOT_200,
      'Be asked to sign in': GOT_200,
      'Send 21 requests in a row': GOT_200,
    },
  },
};

/** These end the same way whatever the network does. */
const UNAFFECTED = /Sync in the|contains itself|refused|error hidden/;

/** The panel's failures, each with the reason that a caller is given in the end. */
const FAILURES = {
  'With 500': 'status 500',
  'With 503': 'status 503',
  'With 401': '"not signed in"',
  'With 404': 'status 404',
  'Lost connection': 'a lost connection',
  Hang: 'a lost connection',
  Offline: 'a lost connection',
};

describe('the demo, for an impatient visitor', () => {
  const visit = useDemo();
  let visitor;
  let buttons;
  let failure;
  let lastPress;
  let steps;

  beforeEach(async () => {
    visitor = await visit();
    const controls = visitor.page.locator('main button, .live a, .live label:has([type=checkbox])');
    buttons = (await controls.allInnerTexts()).map((name) => name.trim());
    failure = undefined;
    lastPress = { comparison: 'Reset both sides', '#desk-result': 'Load the orders slowly' };
    steps = [];
  });

  async function press(name, options) {
    steps.push(name);
    await visitor.press(name, options);
    if (name in COMPARISON) lastPress.comparison = name;
    for (const [line, { after }] of Object.entries(LINES))
      if (name in after) lastPress[line] = name;
  }

  async function simulate(label) {
    steps.push(`(${label ?? 'no failure'})`);
    await visitor.choose('Network', label === 'Offline' ? label : 'Full speed');
    await visitor.choose('Fail', label && label !== 'Offline' ? label : 'Nothing');
    failure = label;
  }

  const isAskedToSignIn = () => visitor.page.$eval('[sign-in] button', isInSight);

  const readSides = () =>
    visitor.page.$$eval('[side]', (all) =>
      all.map((each) => ({
        answer: each.querySelector('.answer').textContent,
        seen: each.querySelector('.seen').textContent,
        isUp: !!each.querySelector('.stage > *')?.checkVisibility(),
      })),
    );

  /** Waits, takes the sign-in's way out if that is offered, and returns whether a hang goes on. */
  async function comeToRest() {
    await visitor.settle();
    if (await isAskedToSignIn()) {
      await visitor.press(failure ? 'Give up' : 'Sign in');
      await visitor.settle();
    }
    // The way out of a hang is the panel, which says that it is at work.
    return (
      failure === 'Hang' &&
      (await visitor.text('.hsp-badge')) === 'Simulating' &&
      visitor.page.$eval('http-spinner-panel', isInSight)
    );
  }

  /** `mayFailBy` gives the failures that the last press for a line can have met, `undefined` for none. */
  async function expectAllIsWell(mayFailBy) {
    const isHanging = await comeToRest();
    const context = `after ${steps.slice(-6).join(', ')}`;
    expect({
      up: isHanging ? [] : await visitor.up(),
      sides: await readSides(),
      errors: visitor.errors(),
    })
      .withContext(context)
      .toEqual({ up: [], sides: COMPARISON[lastPress.comparison], errors: [] });

    for (const [line, { waiting, onFailure, after }] of Object.entries(LINES)) {
      const name = lastPress[line];
      const causes = name && mayFailBy(line, name);
      if (!causes) continue;
      const truths = causes.flatMap((cause) => {
        if (!cause || (UNAFFECTED.test(name) && !(cause === 'Hang' && /hidden/.test(name))))
          return after[name];
        if (cause !== 'Hang') return onFailure(FAILURES[cause]);
        if (/out of time/.test(name)) return [after[name], onFailure(FAILURES[cause])];
        if (isHanging) return waiting;
        return /hidden/.test(name) ? after[name] : onFailure(FAILURES[cause]);
      });
      expect(truths)
        .withContext(`${line} ${context}`)
        .toContain(await visitor.text(line));
    }
  }

  /** Presses each button, and checks the line that it writes on. */
  async function pressEach(pressOne) {
    for (const name of buttons) {
      await pressOne(name);
      await expectAllIsWell((line, last) => last === name && [failure]);
    }
  }

  it('has an outcome listed here for every button with a line of results', async () => {
    const listed = [COMPARISON, ...Object.values(LINES).map(({ after }) => after)];
    const names = await visitor.page
      .locator(':is(#comparison, #desk, #faults) button')
      .allInnerTexts();
    expect(names).toEqual(listed.flatMap(Object.keys));
  });

  it('holds when every button is double-clicked', async () => {
    await pressEach((name) => press(name, { clickCount: 2 }));
  });

  it('holds when every button is pressed again after 300 ms', async () => {
    await pressEach(async (name) => {
      await press(name);
      await visitor.wait(300);
      await press(name);
    });
  });

  Object.keys(FAILURES).forEach((label) => {
    it(`holds for every button under "${label}", and then with that off`, async () => {
      await simulate(label);
      await pressEach(press);
      await simulate(undefined);
      await expectAllIsWell(() => [label]);
      await pressEach(press);
    }, 180000);
  });

  const seed = Number(process.env.PROPERTY_SEED ?? 1);

  it(`holds along a walk of random presses, with seed ${seed}`, async () => {
    const move = fc.record({
      name: fc.constantFrom(...buttons),
      pause: fc.constantFrom(0, 0, 100, 300, 900),
    });
    const burst = fc.record({
      label: fc.option(fc.constantFrom(...Object.keys(FAILURES)), { nil: undefined, freq: 2 }),
      moves: fc.array(move, { minLength: 4, maxLength: 10 }),
    });
    for (const { label, moves } of fc.sample(burst, { seed, numRuns: 25, unbiased: true })) {
      await simulate(label);
      for (const { name, pause } of moves) {
        await press(name);
        await visitor.wait(pause);
      }
      const isOfThisBurst = (last) => moves.some(({ name }) => name === last);
      await expectAllIsWell((line, last) => isOfThisBurst(last) && [label]);
    }
  }, 180000);
});
