const { styleOf } = require('./helpers/browser');
const { useDemo, copyOf } = require('./helpers/demo');

const BLANK = `<!doctype html><link rel="icon" href="data:,">
  <script src="vendor/angular/angular.min.js"></script>
  <script src="dist/http-spinner.min.js"></script>`;

describe("the code of the demo's card, pasted into a blank page", () => {
  const visit = useDemo();
  const covered = [];
  let copies;
  let visitor;

  const count = (selector) => visitor.page.locator(`${selector} >> visible=true`).count();
  const progress = () => visitor.page.getAttribute('.hs-bar', 'aria-valuenow');
  const style = (...args) => styleOf(visitor.page, ...args);
  const text = () => visitor.text('[ng-app]');

  async function press(name, ms = 300) {
    await visitor.press(name);
    await visitor.wait(ms);
  }

  async function copyCards() {
    const { page } = await visit();
    const read = `[...document.querySelectorAll('.gallery .card')].map((card) =>
      [card.querySelector('h4').textContent, (${copyOf})(card.querySelector('pre'))])`;
    return Object.fromEntries(await page.evaluate(read));
  }

  beforeEach(async () => {
    copies ??= await copyCards();
  });

  /** Declares the spec of a card. When its work is over, nothing may be left up. */
  function card(title, behaviour, check) {
    covered.push(title);
    it(`"${title}" ${behaviour}`, async () => {
      visitor = await visit({ html: BLANK + copies[title] });
      await check();
      await visitor.settle();
      expect({ left: await visitor.up(), errors: visitor.errors() }).toEqual({
        left: [],
        errors: [],
      });
    });
  }

  it('has a spec here for every card', () => {
    expect(covered).toEqual(Object.keys(copies));
  });

  card('A ring, dots or your own content', 'shows all three', async () => {
    await press('Load the orders');
    expect({
      rings: await count('.hs-ring'),
      dots: await count('.hs-dots'),
      text: await text(),
    }).toEqual({ rings: 1, dots: 1, text: jasmine.stringContaining('Fetching') });
  });

  card('A bar', 'advances along its container with each answer', async () => {
    await press('Load four lists', 0);
    const steps = [];
    while (steps.length < 3) steps.push(await visitor.wait(600).then(progress));
    const bar = await visitor.page.locator('.hs-bar').boundingBox();
    const { x, y, width } = await visitor.page.locator('[ng-app]').boundingBox();
    expect({ steps, bar }).toEqual({
      steps: ['25', '50', '75'],
      bar: jasmine.objectContaining({ x, y, width }),
    });
  });

  card('A class of your own', 'blurs the sentence', async () => {
    await press('Reload the count');
    expect(await style('[spinner-toggle-class]', 'filter')).toBe('blur(2px)');
  });

  card(
    'Colour, size and direction',
    'has a teal bar from the right and a larger ring',
    async () => {
      await press('Load in teal');
      expect({
        colour: await style('.hs-fill', 'backgroundColor'),
        direction: await style('.hs-fill', 'direction'),
        ring: await style('.hs-ring', 'width'),
      }).toEqual({ colour: 'rgb(0, 128, 128)', direction: 'rtl', ring: '28px' });
    },
  );

  card('A busy button', 'shows a ring, and ignores a second press', async () => {
    await press('Book a berth');
    await press('Book a berth');
    expect({ rings: await count('button .hs-ring'), sent: await visitor.sent() }).toEqual({
      rings: 1,
      sent: ['api/orders'],
    });
  });

  card('An overlay on a form', 'covers the form, which takes no click or key', async () => {
    await visitor.page.press('input', 'Enter');
    await visitor.page.keyboard.type('x');
    await visitor.wait(300);
    await press('Send the form');
    expect({
      cover: await visitor.text('.hs-overlay'),
      berth: await visitor.page.inputValue('input'),
      sent: await visitor.sent(),
    }).toEqual({ cover: 'Booking', berth: 'B-17', sent: ['api/orders'] });
  });

  card('A message from the request', 'shows it in the button and the spinner', async () => {
    await press('Save the order');
    expect({
      button: await visitor.text('button .hs-message'),
      spinner: await visitor.text('spinner'),
    }).toEqual({ button: 'Saving it', spinner: 'Saving it' });
  });

  card('Upload progress', 'moves the bar by the bytes, and can be cancelled', async () => {
    await press('Upload 32 MB');
    const atHalf = await progress();
    await press('Cancel it', 0);
    expect({ atHalf, stillOut: await visitor.page.evaluate('traffic.held') }).toEqual({
      atHalf: jasmine.stringMatching(/^(4\d|50)$/),
      stillOut: 0,
    });
  });

  card('A sign of failure', 'turns the bar red, and has the button glow', async () => {
    await press('Send the invoice', 1200);
    await visitor.page.evaluate(() =>
      document.getAnimations().forEach((each) => each instanceof CSSTransition && each.finish()),
    );
    const red = jasmine.stringContaining('rgb(229, 72, 77)');
    expect({
      bar: await style('.hs-fill', 'backgroundColor'),
      button: await style('button', 'filter'),
    }).toEqual({ bar: red, button: red });
  });

  card('Words for a long wait', 'shows them after 2 s', async () => {
    await press('Make a report', 1950);
    const before = await visitor.text('spinner');
    await visitor.wait(100);
    expect({ before, after: await visitor.text('spinner') }).toEqual({
      before: '',
      after: 'Still adding up',
    });
  });

  card('A change of route', "shows the window's bar until the view comes", async () => {
    await press('Berth A');
    const bars = await count('.hs-bar');
    await visitor.wait(1000);
    expect({ bars, view: await visitor.text('[ng-view]') }).toEqual({
      bars: 1,
      view: 'A is free.',
    });
  });

  card('A fetch', "shows the window's bar", async () => {
    await press('Load with fetch');
    expect(await visitor.up()).toEqual(['spinner-bar in the window']);
  });

  card('A promise', 'turns a ring in the button, after its own delay', async () => {
    await press('Save the draft', 99);
    const at99 = await count('button .hs-ring');
    await visitor.wait(1);
    expect({ at99, at100: await count('button .hs-ring') }).toEqual({ at99: 0, at100: 1 });
  });

  card('Any other work', 'keeps the ring up for 1.5 s, with no request', async () => {
    for (const name of ['Wait for a promise', 'Wait for a callback']) {
      await press(name, 1450);
      const before = await count('.hs-ring');
      await visitor.wait(100);
      expect({ before, after: await count('.hs-ring'), sent: await visitor.sent() })
        .withContext(name)
        .toEqual({ before: 1, after: 0, sent: [] });
    }
  });

  card('Polling', 'shows nothing, and counts the answer', async () => {
    await press('Check for news', 900);
    const up = await visitor.up();
    await visitor.wait(200);
    expect({ up, text: await visitor.text('span') }).toEqual({ up: [], text: '1 answered' });
  });

  card('A way to stop waiting', 'hides the ring while the request goes on', async () => {
    await press('Start an export', 700);
    const before = await count('.hs-ring');
    await press('Stop waiting', 50);
    expect({
      before,
      after: await count('.hs-ring'),
      stillOut: await visitor.page.evaluate('traffic.held'),
    }).toEqual({ before: 1, after: 0, stillOut: 1 });
  });

  card('On the two events', 'says "Working" from the request until its answer', async () => {
    const before = await visitor.text('b');
    await press('Refresh the orders', 0);
    const during = await visitor.text('b');
    await visitor.wait(1100);
    expect({ before, during, after: await visitor.text('b') }).toEqual({
      before: 'Idle',
      during: 'Working',
      after: 'Idle',
    });
  });

  card('With the timing of our indicators', 'shows a word for the slow sync only', async () => {
    await press('Sync quickly');
    const quick = await count('b');
    await press('Sync slowly');
    expect({ quick, slow: await count('b') }).toEqual({ quick: 0, slow: 1 });
  });

  card('A delay for your own ng-if', 'fades the words in after 600 ms', async () => {
    await press('Busy', 0);
    expect({
      text: await visitor.page.textContent('em'),
      delay: await style('em', 'animationDelay'),
    }).toEqual({ text: 'One moment', delay: '0.6s' });
  });

  card('The request log', 'shows the line, with its query masked', async () => {
    await press('Search the stock');
    expect(await visitor.text('samp')).toMatch(/^GET api\/stock\?item=\*\*\* 200 \d+ms$/);
  });
});
