const { createApp } = require('../helpers/app');

describe('the live region', () => {
  it('is there before it speaks, and speaks once, politely, for however many indicators', () => {
    const app = createApp();
    app.compile(
      '<div spinner-overlay><spinner></spinner><spinner-bar></spinner-bar><spinner delay="500" label="Later"></spinner></div>',
    );
    const regions = document.querySelectorAll('[aria-live], [role=status]');
    const observer = new MutationObserver(() => {});
    observer.observe(regions[0], { childList: true });
    expect([regions.length, regions[0].getAttribute('aria-live'), regions[0].textContent]).toEqual([
      1,
      'polite',
      '',
    ]);

    app.send('/quick?ms=100');
    app.at(1000, () => app.send('/a?ms=2000'));
    app.at(5000, () => app.send('/a?ms=2000'));
    app.tick(10000);
    const spoken = observer
      .takeRecords()
      .flatMap(({ addedNodes }) => [...addedNodes].map(({ data }) => data));
    expect([spoken, regions[0].textContent]).toEqual([['Loading', 'Loading'], '']);
  });
});

describe('a long wait', () => {
  it('is spoken a second time, once, with the slow label', () => {
    const app = createApp();
    app.compile(
      '<p><spinner></spinner><spinner slow-after="11s" slow-label="Later"></spinner></p>',
    );
    const region = document.querySelector('.hs-live');
    app.send('/a?ms=12000');
    const spoken = [9999, 1, 1000, 1000].map((ms) => (app.tick(ms), region.textContent));
    expect(spoken).toEqual(['Loading', 'Still loading', 'Still loading', '']);
  });
});
