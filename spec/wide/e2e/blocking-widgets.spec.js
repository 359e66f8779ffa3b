const { useSituations } = require('../../e2e/helpers/situations');

const CODE_MIRROR = `<div id="editor" style="width: 400px"></div><script>
  var editor = CodeMirror(document.getElementById('editor'), { lineNumbers: true });
  editor.on('change', () => posted.length || root.$apply('send()'));</script>`;

async function typeAcrossRequest(user, selector) {
  await user.click(selector);
  await user.wait(50);
  await user.type('o').then(user.settle);
  await user.type('s\nl').then(user.settle);
}

describe('blocking beside widgets', () => {
  const situation = useSituations();
  const peersWrong = ['block-ui.js'];

  situation('typing goes on in CodeMirror during an autosave, and the cover has no stray hole', {
    libraries: ['codeMirror'],
    body: CODE_MIRROR,
    async play(user) {
      await typeAcrossRequest(user, '.CodeMirror-line');
      const holes = await user.run(() => {
        const points = Array.from({ length: 1200 }, (_, n) => [
          10 + (n % 60) * 20,
          Math.floor(n / 60) * 4,
        ]);
        return points.filter(
          (at) => !document.elementFromPoint(...at).closest('.hs-overlay, .block-ui-container'),
        );
      });
      return [await user.run('editor.getValue()'), holes];
    },
    right: ['os\nl', []],
    peersWrong,
  });

  situation('typing goes on in CodeMirror after a new line has set off the autosave', {
    libraries: ['codeMirror'],
    body: CODE_MIRROR,
    async play(user) {
      await user.click('.CodeMirror-line');
      await user.wait(50);
      await user.press('Enter').then(user.settle);
      await user.type('a').then(user.settle);
      return user.run('editor.getValue()');
    },
    right: '\na',
    peersWrong,
  });

  situation('typing goes on in TinyMCE during an autosave, though a click came before it', {
    libraries: ['tinyMce'],
    body: `<button id="edit">Edit</button><textarea></textarea><script>tinymce.init({ selector: 'textarea',
      setup: (editor) => editor.on('input', () => posted.length || root.$apply('send()')) });</script>`,
    async play(user) {
      await user.until('tinymce.activeEditor?.initialized');
      await user.click('#edit');
      await typeAcrossRequest(user, 'iframe');
      return user.run("tinymce.activeEditor.getContent().replace(/\\s/g, '')");
    },
    right: '<p>os</p><p>l</p>',
    peersWrong,
  });

  Object.entries({
    'ui-select': {
      libraries: ['uiSelect'],
      body: `<ui-select ng-model="vm.city" ng-click="send()"><ui-select-match placeholder="City"></ui-select-match>
        <ui-select-choices repeat="city in ['Oslo']" refresh="$select.open && send()" refresh-delay="0"></ui-select-choices></ui-select>`,
      box: '.ui-select-toggle',
      field: '.ui-select-search',
    },
    select2: {
      libraries: ['select2'],
      body: `<select style="width: 300px"></select><script>
        $('select').select2({ ajax: { transport: () => ({ status: root.$evalAsync('send()') }) } });</script>`,
      box: '.select2-selection',
      field: '.select2-search__field',
    },
    'md-autocomplete': {
      libraries: ['material'],
      body: '<md-autocomplete md-min-length="0" md-no-cache="true" md-search-text="q" md-items="c in send()">{{c}}</md-autocomplete>',
      box: 'input',
      field: 'input',
    },
  }).forEach(([widget, { box, field, ...page }]) =>
    situation(
      `typing goes on in ${widget}, which makes a request as it is opened and for each letter`,
      {
        ...page,
        body: `${page.body}<p id="far" style="margin-top: 500px">Text</p>`,
        async play(user) {
          await user.click(box).then(user.settle);
          for (const letter of 'os') await user.type(letter).then(user.settle);
          return [await user.page.inputValue(field), await user.isCovered('#far')];
        },
        right: ['os', true],
        peersWrong,
      },
    ),
  );

  Object.entries({
    'md-select': {
      libraries: ['material'],
      body: `<md-select aria-label="Berth" ng-model="vm.berth" ng-change="send()"><md-option ng-repeat="n in [1, 2]" value="{{n}}">Berth {{n}}</md-option></md-select>`,
      choose: ['md-select', 'md-option'],
      again: ['Enter', 'ArrowDown', 'Enter'],
      peersWrong,
    },
    'a datepicker': {
      libraries: ['uib'],
      body: '<input uib-datepicker-popup is-open="vm.open" ng-click="vm.open = true" ng-model="vm.day" ng-change="send()">',
      choose: ['input', '.uib-day button'],
      again: ['ArrowDown', 'ArrowRight', 'Enter'],
    },
    'ui-grid': {
      libraries: ['uiGrid'],
      body: '<div ui-grid="grid" ui-grid-edit style="height: 200px"></div>',
      code: `onRun((scope) => (scope.grid = { data: [{ paid: false }], onRegisterApi: (api) => api.edit.on.beginCellEdit(scope, () => send()) }));`,
      choose: ['.ui-grid-cell'],
      clickCount: 2,
      again: ['Enter', 'F2'],
    },
  }).forEach(([widget, { choose, clickCount, again, ...page }]) =>
    situation(`${widget} makes no second request, by keys or by mouse`, {
      ...page,
      async play(user) {
        for (const selector of choose) await user.click(selector, { clickCount }).then(user.settle);
        for (const key of again) await user.press(key).then(user.settle);
        await user.click(choose[0], { clickCount }).then(user.settle);
        return user.sent();
      },
      right: 1,
    }),
  );
});
