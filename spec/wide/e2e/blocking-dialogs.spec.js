const { useSituations } = require('../../e2e/helpers/situations');
const {
  FORM,
  ASK,
  RECORD,
  OPENER,
  COVERED_UNTIL_LOADED,
  holdUntilConfirmed,
  answerDialog,
  saveBeforeAndAfterLoading,
} = require('../../e2e/helpers/records');

const COMPILE =
  'function compile(html) { return get("$compile")("<div>" + html + "</div>")(root)[0]; }';

/** For each library, the code that opens a modal dialog around `html`. */
const DIALOGS = {
  uib: "get('$uibModal').open({ template: html, animation: false })",
  bootstrap: `$(compile('<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content">' + html + '</div></div></div>')).appendTo('body').children().modal({ backdrop: 'static' })`,
  material: `get('$mdDialog').show({ template: '<md-dialog aria-label="Record">' + html + '</md-dialog>' })`,
  jqueryUi: '$(compile(html)).dialog({ modal: true })',
  ngDialog: "get('ngDialog').open({ template: html, plain: true, disableAnimation: true })",
};

describe('blocking beside the dialogs of UI libraries', () => {
  const situation = useSituations();

  Object.entries(DIALOGS).forEach(([library, open]) => {
    const libraries = [library];
    const show = `${COMPILE} function show(html) { ${open}; }`;
    // ngDialog's own z-index is that of block-ui's cover, and it comes later in the page.
    const liesOverCover = library === 'ngDialog';

    situation(`a ${library} dialog that loads its record is covered until that is in`, {
      libraries,
      body: OPENER,
      code: `${RECORD} ${show} onRun((scope) => (scope.open = () => show('${FORM}')));`,
      play: (user) => user.click('#open').then(() => saveBeforeAndAfterLoading(user)),
      right: COVERED_UNTIL_LOADED,
      alsoWrong: liesOverCover ? ['block-ui.js'] : [],
    });

    situation(
      `a ${library} sign-in dialog that an earlier request hook waits for can be answered`,
      {
        libraries,
        body: OPENER,
        code: `${show} ${holdUntilConfirmed('unshift', `show('${ASK}')`)} onRun((scope) => (scope.open = send));`,
        play: (user) => user.click('#open').then(() => answerDialog(user)),
        right: ['z', 1],
      },
    );

    situation(`a ${library} dialog that a click opens, and then waits for, can be answered`, {
      libraries,
      blockers: ['overlay'],
      body: OPENER,
      code: `${show} onRun((scope) => (scope.open = () => { scope.confirm = send; show('${ASK}'); job(get('$q').defer().promise); }));`,
      play: (user) => user.click('#open').then(() => answerDialog(user)),
      right: ['z', 1],
    });
  });

  const uib = `function show(html) { ${DIALOGS.uib}; } onRun((scope) => (scope.open = send));`;

  situation('a sign-in dialog that a later request hook waits for can be answered', {
    libraries: ['uib'],
    body: OPENER,
    code: uib + holdUntilConfirmed('push', `show('${ASK}')`),
    play: (user) => user.click('#open').then(() => answerDialog(user)),
    right: ['z', 1],
    peersWrong: ['block-ui.js'],
  });

  situation('a sign-in dialog after a 401 can be answered', {
    libraries: ['uib', 'httpAuth'],
    body: OPENER,
    code: `${uib} onRun((scope) => scope.$on('event:auth-loginRequired', () => {
      scope.confirm = () => get('authService').loginConfirmed(); show('${ASK}'); }));`,
    async play(user) {
      await user.click('#open');
      await user.settle();
      await user.answer({}, 401);
      return answerDialog(user);
    },
    right: ['z', 2],
    peersWrong: ['block-ui.js'],
  });

  Object.entries({ 'well into': [1100, ['z', 2]], 'early in': [800, [undefined, 1]] }).forEach(
    ([when, [ms, right]]) =>
      situation(
        `a warning that opens ${when} a long request is ${right[0] ? 'usable' : 'blocked'}`,
        {
          libraries: ['uib'],
          blockers: ['overlay'],
          body: OPENER,
          code: uib,
          async play(user) {
            await user.click('#open');
            await user.wait(ms);
            await user.apply(`root.confirm = send; show('${ASK}')`);
            await user.wait(2000);
            return answerDialog(user);
          },
          right,
        },
      ),
  );

  Object.entries({ with: ['spinner-exempt', ['z', 2]], without: ['', [undefined, 1]] }).forEach(
    ([word, [exempt, right]]) =>
      situation(
        `a Cancel dialog ${word} spinner-exempt is ${exempt ? 'usable' : 'blocked'} during its request`,
        {
          libraries: ['uib'],
          blockers: ['overlay'],
          body: OPENER,
          code: `${uib} onRun((scope) => (scope.open = () => { scope.confirm = send; send(); show('<div ${exempt}>${ASK}</div>'); }));`,
          play: (user) => user.click('#open').then(() => answerDialog(user)),
          right,
        },
      ),
  );

  situation('a dialog that was open before work with no request stays blocked', {
    libraries: ['uib'],
    body: OPENER,
    code: `${uib} onRun((scope) => { scope.open = () => show('${ASK}'); scope.confirm = () => { scope.vm.jobs = (scope.vm.jobs || 0) + 1; job(get('$q').defer().promise); }; });`,
    async play(user) {
      for (const id of ['#open', '#ok', '#ok']) await user.click(id).then(user.settle);
      return user.vm();
    },
    right: { jobs: 1 },
  });

  ['mouse', 'keys'].forEach((way) =>
    situation(
      `sweetalert asks again in the same box after a job's request, and is answered by ${way}`,
      {
        libraries: ['sweetalert'],
        body: OPENER,
        code: `const ask = (title) => get('$q')((resolve) => swal({ title, closeOnConfirm: false }, resolve));
        onRun((scope) => (scope.open = () => ask('Delete?').then(() =>
          job(send().then(() => ask('Its orders too?')).then(() => (scope.vm.answered = true))))));`,
        async play(user) {
          const confirm = () =>
            way === 'mouse' ? user.click('button.confirm') : user.press('Enter');
          await user.click('#open').then(user.settle);
          await confirm().then(user.settle);
          await user.answer();
          await user.settle();
          await confirm().then(user.settle);
          return [await user.vm(), await user.sent()];
        },
        right: [{ answered: true }, 1],
      },
    ),
  );

  situation("Ionic's confirm within a job can be answered, and the page is blocked after it", {
    libraries: ['ionic'],
    blockers: ['overlay'],
    body: `<ion-pane><ion-content>${OPENER}</ion-content></ion-pane>`,
    code: `onRun((scope) => (scope.open = () => { scope.vm.jobs = (scope.vm.jobs || 0) + 1;
      job(get('$ionicPopup').confirm({ title: 'Sure?' }).then((answer) => { scope.vm.answer = answer; return get('$q').defer().promise; })); }));`,
    async play(user) {
      for (const id of ['#open', '.button-positive', '#open'])
        await user.click(id).then(user.settle);
      return user.vm();
    },
    right: { jobs: 1, answer: true },
  });
});
