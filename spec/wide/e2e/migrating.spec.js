const { appPage } = require('../../e2e/helpers/app');
const { styleOf } = require('../../e2e/helpers/browser');
const { useExamples, TOOLS } = require('../../e2e/helpers/examples');

describe('in the guide to migrating, the example under', () => {
  const { example, user, run, answer, upAfter } = useExamples(
    (file) => file === 'docs/migrating.md',
  );

  /** The page of an app that depends on one module of ours, and has registered nothing. */
  const dependingOn =
    (module, setup = '') =>
    (html, js) =>
      appPage(html, { modules: [module], code: `${TOOLS};${setup};${js}` });

  const sendUnrelated = () => user.apply('root.load()');
  const BAR = 'spinner-bar';

  Object.entries({
    'with no interceptor': 'httpSpinner',
    'beside a bar': 'httpSpinner.auto',
  }).forEach(([where, module]) => {
    const under = (heading) => (scene, check) =>
      example(heading, { build: dependingOn(module), scene: `${scene}, ${where}` }, check);

    const form = under('A form with a submit flag');
    const lookAtForm = async () => ({
      title: await user.page.inputValue('input'),
      sent: await user.sent(),
      covered: await user.page.isVisible('.hs-overlay .hs-ring'),
      error: await user.page.isVisible('text=was not saved'),
    });
    const FREE = { covered: false, error: false };

    form('at start-up and beside an unrelated request', async () => {
      await user.click('input').then(user.settle);
      await user.press('Escape');
      await sendUnrelated().then(user.settle);
      await user.type('Tides');
      expect(await lookAtForm()).toEqual({ ...FREE, title: 'Tides', sent: 1 });
      await user.click('button');
      expect(await user.sent())
        .withContext('requests after a click on Publish')
        .toBe(2);
    });

    form('from the submit to the answer, twice', async () => {
      await user.click('input');
      for (const [sent, title] of [
        [1, 'A'],
        [2, 'AA'],
      ]) {
        await user.type('A');
        await user.press('Enter');
        await user.type('x');
        await user.press('Enter');
        expect(await lookAtForm())
          .withContext('at once')
          .toEqual({ ...FREE, title, sent });
        await user.wait(200);
        await user.click('button');
        expect(await lookAtForm())
          .withContext('after the delay')
          .toEqual({ ...FREE, title, sent, covered: true });
        expect((await answer()).postDataJSON()).toEqual({ title });
        await user.settle();
        expect(await lookAtForm())
          .withContext('after the answer')
          .toEqual({ ...FREE, title, sent });
      }
    });

    form('on a failure, and on the next try', async () => {
      await user.page.fill('input', 'Tides');
      await user.click('button', { clickCount: 2 }).then(user.settle);
      await answer({}, 500).then(user.settle);
      expect(await lookAtForm()).toEqual({ title: 'Tides', sent: 1, covered: false, error: true });
      await user.click('button').then(user.settle);
      expect(await lookAtForm()).toEqual({ title: 'Tides', sent: 2, covered: true, error: false });
    });

    const list = under('A list with loading, empty and error states');
    const textAfter = async (ms) => {
      await user.wait(ms);
      return (await user.page.innerText('section')).replace('Reload', '').trim();
    };
    const LOADING = 'Loading articles';
    const FAILED = 'The articles could not be loaded.';
    const OUTCOMES = [
      ['No articles', [], 200],
      ['Tides', [{ title: 'Tides' }], 200],
      [FAILED, {}, 500],
      ['No articles', [], 200],
      [FAILED, {}, 500],
    ];

    list('with one state at a time, at start-up and for each slow reload', async () => {
      let kept = '';
      for (const [result, ...response] of OUTCOMES) {
        const seen = { early: await textAfter(199), late: await textAfter(1) };
        await answer(...response);
        seen.answered = await textAfter(399);
        seen.atLast = await textAfter(1);
        expect(seen).toEqual({ early: kept, late: LOADING, answered: LOADING, atLast: result });
        kept = result === FAILED ? '' : result;
        await user.click('button');
      }
    });

    list('with no loading text for quick answers', async () => {
      for (const [result, ...response] of OUTCOMES) {
        await answer(...response);
        expect({ atOnce: await textAfter(0), later: await textAfter(300) }).toEqual({
          atOnce: result,
          later: result,
        });
        await user.click('button');
      }
    });

    list('when an older load fails after a newer one has come', async () => {
      await answer([]);
      const held = new Promise((resolve) =>
        user.page.route('**/api/articles', resolve, { times: 1 }),
      );
      await user.click('button');
      const older = await held;
      await user.click('button');
      await answer([{ title: 'Tides' }]);
      await older.fulfill({ status: 500, json: {} });
      await user.until('answers === 3');
      expect(await textAfter(700)).toBe('Tides');
    });

    list('when a failed load is overtaken by a good one', async () => {
      await user.click('button');
      await answer({}, 500);
      await answer([{ title: 'Tides' }]);
      expect(await textAfter(700)).toBe('Tides');
    });

    list('beside an unrelated request', async () => {
      await answer([{ title: 'Tides' }]).then(sendUnrelated);
      expect(await textAfter(700)).toBe('Tides');
    });
  });

  const COUNTING = 'A counting interceptor and its directive';
  const AT_START = "app.run(['$http', ($http) => void $http.get('/api/start')])";
  const counting = dependingOn('httpSpinner', AT_START);
  const boxAfter = (ms) => upAfter(ms, '.loading-box');

  example(COUNTING, { build: counting, scene: 'at start-up, and for a failure' }, async () => {
    for (const status of [200, 500]) {
      const seen = { early: await boxAfter(199), late: await boxAfter(1) };
      await answer({}, status);
      seen.after = await boxAfter(400);
      expect(seen)
        .withContext(`status ${status}`)
        .toEqual({ early: false, late: true, after: false });
      await sendUnrelated();
    }
  });

  example(COUNTING, { build: counting, scene: 'until the last of two requests' }, async () => {
    await sendUnrelated().then(user.settle);
    expect({
      afterFirst: await answer().then(() => boxAfter(700)),
      afterSecond: await answer().then(() => boxAfter(700)),
    }).toEqual({ afterFirst: true, afterSecond: false });
  });

  const notStarted = (html, js) => counting(html, js).replace('ng-app="app"', '');

  example(COUNTING, { build: notStarted, scene: 'before the app has started' }, async () => {
    expect({ shown: await boxAfter(700) }).toEqual({ shown: false });
  });

  const auto = dependingOn('httpSpinner.auto');

  /** Tells whether the oldest request brings the bar up, and whether the bar outstays its answer. */
  async function barFor(...response) {
    const during = await upAfter(300, BAR);
    await answer(...response);
    return { during, after: await upAfter(700, BAR) };
  }
  const COUNTED = { during: true, after: false };
  const UNSEEN = { during: false, after: false };

  example(
    'An app that polls',
    { build: auto, scene: 'for loads, polls and failures' },
    async () => {
      const seen = { firstLoad: await barFor([1]) };
      seen.poll = await user.wait(4000).then(() => barFor([1, 2]));
      seen.news = await user.page.innerText('section p');
      seen.failedPoll = await user.wait(4000).then(() => barFor({}, 500));
      seen.error = await user.page.innerText('section p');
      seen.button = await user.click('button').then(() => barFor([]));
      expect(seen).toEqual({
        firstLoad: COUNTED,
        poll: UNSEEN,
        news: '2 running',
        failedPoll: UNSEEN,
        error: 'The server did not answer.',
        button: COUNTED,
      });
    },
  );

  example('An app that polls', { build: auto, scene: 'beside an unrelated request' }, async () => {
    await answer([]).then(sendUnrelated);
    await user.wait(10000);
    expect({ bar: await barFor(), sent: await user.sent() }).toEqual({ bar: COUNTED, sent: 4 });
  });

  const RPC = `app.run(['$http', ($http) => {
    window.rpc = (method) => void $http.post('/api/jsonrpc', { jsonrpc: '2.0', method }).catch(angular.noop);
    rpc('getStatus');
  }])`;

  example(
    'Polls that share one URL, such as `/jsonrpc`',
    { build: dependingOn('httpSpinner.auto', RPC) },
    async () => {
      const barForCall = (method, status) =>
        user.apply(`rpc('${method}')`).then(() => barFor({}, status));
      expect({
        pollAtStart: await barFor(),
        failedPoll: await barForCall('listActive', 500),
        command: await barForCall('pause'),
        failedCommand: await barForCall('pause', 500),
        besideAPoll: await sendUnrelated().then(() => barForCall('getStatus')),
      }).toEqual({
        pollAtStart: UNSEEN,
        failedPoll: UNSEEN,
        command: COUNTED,
        failedCommand: COUNTED,
        besideAPoll: COUNTED,
      });
    },
  );

  example('From angular-loading-bar 0.9', { build: auto }, async () => {
    await sendUnrelated();
    expect({
      early: await upAfter(99, BAR),
      late: await upAfter(1, BAR),
      colour: await styleOf(user.page, '.hs-fill', 'backgroundColor'),
      height: (await user.boxOf(BAR)).height,
      oldBars: await user.page.locator('#loading-bar').count(),
      oldService: await run("get('$injector').has('cfpLoadingBar')"),
    }).toEqual({
      early: false,
      late: true,
      colour: 'rgb(220, 20, 60)',
      height: 4,
      oldBars: 0,
      oldService: false,
    });
  });
});
