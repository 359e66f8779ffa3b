// The buttons of Bootstrap and Angular Material.
const { useApps } = require('../../e2e/helpers/app');
const { styleOf } = require('../../e2e/helpers/browser');
const { describeButton, inForm } = require('../../e2e/helpers/buttons');

const BUTTONS = {
  link: {
    markup: '<a id="go" href="" class="btn btn-default" spinner-button ng-click="save()">Save</a>',
    libraries: ['bootstrap'],
  },
  'submit button': {
    markup: inForm(
      '<button id="go" class="btn btn-success" style="background: #176117" spinner-button>Save</button>',
    ),
    libraries: ['bootstrap'],
  },
  'input[type=submit]': {
    markup: inForm(
      '<input id="go" type="submit" class="btn btn-primary" value="Save" spinner-button>',
    ),
    libraries: ['bootstrap'],
  },
  'md-button': {
    markup:
      '<md-button id="go" class="md-raised md-primary" spinner-button ng-click="save()">Save</md-button>',
    libraries: ['material'],
  },
  'element that ngAria makes a button': {
    markup: '<span id="go" spinner-button ng-click="save()">Save the order</span>',
    libraries: ['material'],
  },
};

describe('spinner-button with real input', () => {
  const start = useApps();

  Object.entries(BUTTONS).forEach(([kind, button]) => describeButton(start, kind, button));

  it('with hide-delay takes no Enter while its modal fades out after a quick save', async () => {
    const user = await start('', {
      libraries: ['uib', 'ngAnimate'],
      head: '<style>.modal.fade { transition-duration: 9s }</style>',
    });
    await user.apply(`root.send = () => get('$http').post('/api/a').then(modal.close);
      window.modal = get('$uibModal').open({ template: '<form ng-submit="$root.send()"><input id="field"><button spinner-button hide-delay="500">Save</button></form>' })`);
    await user.wait();
    await user.page.focus('#field');
    await user.press('Enter');
    await user.answer();
    await user.wait(100);
    await user.press('Enter');
    expect([await user.focused(), await user.sent()]).toEqual(['field', 1]);
  });

  it('keeps the corners of an input that is last in a Bootstrap btn-group', async () => {
    const group =
      '<span class="btn-group"><a class="btn btn-default">Back</a><input id="go" type="submit" class="btn btn-primary" spinner-button></span>';
    const user = await start(inForm(group), { libraries: ['bootstrap'] });
    await user.click('#go');
    await user.wait();
    expect([
      await styleOf(user.page, '#go', 'borderTopRightRadius'),
      await user.page.isVisible('.hs-ring'),
    ]).toEqual(['4px', true]);
  });
});
