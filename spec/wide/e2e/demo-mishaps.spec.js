const { useDemo, isInSight } = require('../../e2e/helpers/demo');

describe('the demo, when the panel breaks the network', () => {
  const visit = useDemo();
  let visitor;

  beforeEach(async () => {
    visitor = await visit();
  });

  const focused = () => visitor.text(':focus');

  async function press(name) {
    await visitor.press(name);
    await visitor.settle();
  }

  it('tries once more after a 503, and then says that it failed', async () => {
    await visitor.choose('Fail', 'With 503');
    await press('Check the stock quickly');
    expect({
      tries: await visitor.page.locator('.hsp-failed').count(),
      result: await visitor.text('#desk-result'),
      up: await visitor.up(),
    }).toEqual({ tries: 2, result: 'Failed with status 503.', up: [] });
  });

  it('offers the sign-in in sight of a button that waits for it, and gives the focus back', async () => {
    await visitor.choose('Fail', 'With 401');
    await press('Book a berth');
    const signIn = visitor.page.getByRole('button', { name: 'Sign in', exact: true });
    const asked = { inSight: await signIn.evaluate(isInSight), focus: await focused() };
    await visitor.choose('Fail', 'Nothing');
    await press('Sign in');
    expect({ asked, up: await visitor.up(), focus: await focused() }).toEqual({
      asked: { inSight: true, focus: 'Sign in' },
      up: [],
      focus: 'Book a berth',
    });
  });

  it('lets an upload that began on 3G be cancelled, by a button that no label covers', async () => {
    await visitor.choose('Network', '3G');
    await visitor.press('Upload 32 MB');
    await visitor.wait(500);
    await visitor.choose('Network', 'Full speed');
    await visitor.settle();
    await visitor.wait(11000);
    const before = await visitor.up();
    expect(await visitor.page.isVisible('.live .hs-bar .hs-slow'))
      .withContext('the slow label')
      .toBe(false);
    await press('Cancel it');
    expect({ before, after: await visitor.up(), errors: visitor.errors() }).toEqual({
      before: ['spinner-bar in Upload progress'],
      after: [],
      errors: [],
    });
  });

  it('calls a lost connection by its name, and leaves no rejection unhandled', async () => {
    await visitor.choose('Fail', 'Lost connection');
    for (const name of ['Load the orders slowly', 'Lose the connection', 'Load four lists'])
      await visitor.press(name);
    await visitor.settle();
    expect({
      desk: await visitor.text('#desk-result'),
      faults: await visitor.text('#faults .result'),
      errors: visitor.errors(),
    }).toEqual({
      desk: 'Failed with a lost connection.',
      faults: 'The caller was rejected with a lost connection.',
      errors: [],
    });
  });
});
