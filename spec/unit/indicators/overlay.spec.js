const { createApp, microtasks } = require('../helpers/app');

describe('spinner-overlay', () => {
  let app;
  beforeEach(() => (app = createApp()));

  function turn(values) {
    app.set(values);
    app.tick(600);
  }

  it('covers its element, marks it busy, and leaves it as it was', () => {
    const host = app.compile(
      '<div spinner-overlay show="busy" class="a" aria-busy="false"><p>a</p><p inert>b</p></div>',
    );
    const before = host.outerHTML;
    turn({ busy: true });
    expect(host.getAttribute('aria-busy')).toBe('true');
    expect([...host.children].map((child) => child.inert)).toEqual([true, true, false]);
    expect(host.lastChild.getBoundingClientRect().toJSON()).toEqual(
      host.getBoundingClientRect().toJSON(),
    );
    turn({ busy: false });
    expect(host.outerHTML).toBe(before);
  });

  it('leaves a position of its own alone', () => {
    const host = app.compile('<div spinner-overlay show="busy" style="position: absolute"></div>');
    turn({ busy: true });
    expect(host.classList).not.toContain('hs-anchor');
  });

  it('blocks content that arrives while it is up, even in place of the cover', async () => {
    const host = app.compile('<div spinner-overlay show="busy"></div>');
    turn({ busy: true });
    host.innerHTML = '<button>New</button>';
    await microtasks();
    expect([host.firstChild.inert, host.lastChild.className]).toEqual([true, 'hs-overlay']);
    turn({ busy: false });
    expect(host.innerHTML).toBe('<button>New</button>');
  });

  it('keeps the cover over the visible part of a container that scrolls', () => {
    const host = app.compile(
      '<div spinner-overlay show="busy" style="height: 80px; overflow: auto"><p style="height: 900px"></p></div>',
    );
    host.scrollTop = 300;
    turn({ busy: true });
    const offset = () =>
      Math.round(host.lastChild.getBoundingClientRect().top - host.getBoundingClientRect().top);
    expect(offset()).toBe(0);
    host.scrollTop = 500;
    host.dispatchEvent(new Event('scroll'));
    expect(offset()).toBe(0);
  });

  it('gives the focus back, and causes no digest error in ng-blur or ng-focus', () => {
    const input = app.compile(
      '<div spinner-overlay show="busy"><input ng-blur="n = 1" ng-focus="n = 2"></div>',
    ).firstChild;
    input.focus();
    turn({ busy: true });
    expect(document.activeElement.className).toBe('hs-overlay');
    turn({ busy: false });
    expect([document.activeElement, app.errors]).toEqual([input, []]);
  });

  [
    ['inner', 'outer', 'inner', 'outer'],
    ['inner', 'outer', 'outer', 'inner'],
    ['outer', 'inner', 'inner', 'outer'],
    ['outer', 'inner', 'outer', 'inner'],
  ].forEach((steps) => {
    it(`nests: up ${steps[0]} then ${steps[1]}, down ${steps[2]} then ${steps[3]}`, () => {
      const host = app.compile(
        '<div spinner-overlay show="outer"><div spinner-overlay show="inner"><input></div></div>',
      );
      const input = host.querySelector('input');
      input.focus();
      const states = steps.map((name) => {
        turn({ [name]: !app.scope[name] });
        const parked = document.activeElement.matches('.hs-overlay:not([inert] *)');
        return [!!input.closest('[inert]'), parked];
      });
      expect(states).toEqual([true, true, true, false].map((blocked) => [blocked, blocked]));
      expect(document.activeElement).toBe(input);
    });
  });
});
