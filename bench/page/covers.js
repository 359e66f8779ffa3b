// The scenes in which covers are up. `bench.start` has made the page.
window.covers = (() => {
  const get = (name) => angular.element(document.body).injector().get(name);
  const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  let finish;

  /** Makes every host busy in one digest, and returns when the covers have been drawn. */
  async function raise(expected) {
    const { has } = angular.element(document.body).injector();
    const deferred = get('$q').defer();
    const all = has('blockUI') ? [...get('blockUI').instances] : [];
    // The page-wide block is left out where the rows have their own.
    const blocks = all.length > 1 ? all.slice(1) : all;
    finish = () => [deferred.resolve(), blocks.forEach((block) => block.stop())];
    get('$rootScope').$apply((scope) => {
      scope.work = deferred.promise;
      blocks.forEach((block) => block.start());
    });
    // Each has its default delay. This timer is set after theirs, and so fires after them.
    await sleep(blocks.length ? get('blockUIConfig').delay : has('httpSpinner') ? 200 : 0);
    for (let tries = 0; count() !== expected; tries++) {
      if (tries > 500) throw new Error(`${count()} of ${expected} covers are up`);
      await sleep(20);
    }
    for (let frame = 0; frame < 3; frame++) await nextFrame();
  }

  /** A clock on the page ticks, and a meter moves, in each frame. */
  async function change(frames) {
    const meter = document.getElementById('meter');
    for (let frame = 0; frame < frames; frame++) {
      await nextFrame();
      meter.textContent = frame;
      meter.style.width = `${100 + frame}px`;
    }
  }

  async function lower() {
    get('$rootScope').$apply(finish);
    await sleep(700);
  }

  const count = () =>
    document.querySelectorAll('.hs-overlay, .block-ui-visible, .cg-busy-animation:not(.ng-hide)')
      .length;

  return { raise, change, lower };
})();
