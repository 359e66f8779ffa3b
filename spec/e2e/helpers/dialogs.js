const on = 'spinner-overlay';
const PAGE = '<button id="load" ng-click="load()">Load</button>';
const ASK =
  '<input id="name" ng-model="$root.vm.name"><button id="ok" ng-click="$root.confirm()">OK</button>';
const BOX = 'background: white; padding: 40px';

const region = (inside) => `<div ${on} style="height: 600px">${PAGE}${inside}</div>`;

/** An interceptor that holds each request, or each response, until the user confirms. */
const holding = (hook, { open = '', close = '' }) => `
  app.config(['$httpProvider', (p) => void p.interceptors.push(['$q', ($q) => ({
    ${hook}: (value) => value.cache ? value : $q((resolve) => { root.confirm = () => { ${close}; resolve(value); }; ${open}; }),
  })])]);`;

async function signIn(user) {
  await user.until(
    async () => (await user.page.isVisible('#ok')) && !(await user.isCovered('#ok')),
  );
  await user.click('#name');
  await user.type('z');
  await user.press('Tab');
  expect([(await user.vm()).name, await user.focused()]).toEqual(['z', 'ok']);
  await user.click('#ok');
}

const coverIsBack = (user) => user.until(() => user.isCovered('#load'));

/** Declares the specs that every dialog must pass. Each has its markup, and the code that opens and closes it. */
function describeDialog(start, kind, dialog) {
  const { markup = '', libraries, head, open, close, modeless } = dialog;
  const startWith = (code) => start(PAGE + markup, { on, libraries, head, code });

  async function openFirst(user) {
    await user.apply(open);
    await user.until(() => user.page.isVisible('#ok'));
    await user.wait(600);
  }

  it(`lets the user sign in with ${kind} that a request hook opens and waits for`, async () => {
    const user = await startWith(holding('request', dialog));
    await user.click('#load');
    await user.wait(600);
    if (modeless) expect(await user.isCovered('#load')).toBe(true);
    await signIn(user);
    await coverIsBack(user);
    expect(await user.sent()).toBe(1);
  });

  it(`uncovers ${kind} that opens late, while a request is on the wire`, async () => {
    const user = await startWith();
    await user.click('#load');
    await user.wait(1000);
    await user.apply(`root.confirm = () => { ${close} }; ${open}`);
    await user.wait(600);
    await signIn(user);
    await coverIsBack(user);
  });

  it(`leaves ${kind} that was open usable while an interceptor holds all that is pending`, async () => {
    const user = await startWith(holding('request', {}));
    await openFirst(user);
    await user.apply('root.load()');
    await user.wait();
    await signIn(user);
    await user.until(() => user.isCovered('#ok'));
    expect(await user.sent()).toBe(1);
  });

  it(`covers and blocks ${kind} that is saved from, speaks, and leaves the focus there`, async () => {
    const user = await startWith();
    await user.apply('root.confirm = root.save');
    await openFirst(user);
    await user.click('#ok');
    await user.wait();
    await user.click('#ok');
    await user.press('Enter');
    await user.click('#name');
    await user.type('no');
    expect([
      await user.isCovered('#ok'),
      await user.sent(),
      (await user.vm()).name,
      await user.focused(),
    ]).toEqual([true, 1, undefined, 'ok']);
    const devtools = await user.page.context().newCDPSession(user.page);
    const { nodes } = await devtools.send('Accessibility.getFullAXTree');
    expect(
      nodes
        .filter(({ role, ignored }) => !ignored && role.value === 'status')
        .map(({ childIds }) => childIds.length),
    ).toContain(1);
    await user.answer();
    await user.wait(500);
    await user.press('Enter');
    expect(await user.sent()).toBe(2);
  });
}

function itCoversWithinRegion(start, kind, { markup, libraries, open }) {
  it(`covers ${kind} within it that is saved from`, async () => {
    const user = await start(region(markup), { libraries });
    await user.apply(`root.confirm = root.save; ${open}`);
    await user.click('#ok');
    await user.wait();
    await user.click('#ok');
    expect([await user.isCovered('#ok'), await user.sent()]).toEqual([true, 1]);
  });
}

module.exports = {
  on,
  PAGE,
  ASK,
  BOX,
  region,
  holding,
  signIn,
  describeDialog,
  itCoversWithinRegion,
};
