const { createApp } = require('../helpers/app');

describe('httpSpinner.configure', () => {
  it('reaches indicators that exist, unless they have their own attribute, with no digest', () => {
    const app = createApp();
    const page = app.compile(
      '<p><spinner></spinner><spinner label="Own"></spinner><i spinner-reveal></i></p>',
    );
    app.tick(0);
    app.digests = 0;
    app.spinner.configure({ delay: 50, label: 'Lädt' });
    app.tick(0);
    const [plain, own, reveal] = page.children;
    expect([
      plain.ariaLabel,
      own.ariaLabel,
      getComputedStyle(reveal).animationDelay,
      app.digests,
    ]).toEqual(['Lädt', 'Own', '0.05s', 0]);
    app.send('/a?ms=900');
    expect(app.changes(plain)).toEqual([50, 900]);
  });

  it('translates the bar of httpSpinner.auto while it is up', () => {
    const app = createApp({ modules: ['httpSpinner.auto'] });
    app.spinner.begin();
    app.tick(200);
    app.spinner.configure({ label: 'Lädt', slowLabel: 'Lädt noch' });
    const bar = document.querySelector('spinner-bar');
    const spoken = document.querySelector('.hs-live').textContent;
    app.tick(10000);
    expect([bar.ariaLabel, bar.parentNode.ariaLabel, spoken, bar.textContent]).toEqual([
      'Lädt',
      'Lädt',
      'Lädt',
      'Lädt noch',
    ]);
  });

  it('refuses a bad option by name', () => {
    expect(() => createApp().spinner.configure({ delay: 'soon' })).toThrowError(
      /httpSpinner.configure option delay must be/,
    );
  });
});
