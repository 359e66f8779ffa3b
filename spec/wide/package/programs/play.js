// In the page: plays a program of `generate.js` on the build that the page has loaded.
const { installClock } = require('../../../unit/helpers/clock');
const { agendaOfWidgets } = require('./widgets');

/** Things happen at whole steps, and a person looks halfway between them. */
const STEP = 10;
const PAUSE = 62;
/** By then every timer of the last request's is over. */
const AFTERMATH = 1100;

const MARKUP = {
  spinner: (more) => `<spinner ${more}></spinner>`,
  bar: (more) => `<spinner-bar ${more}></spinner-bar>`,
  overlay: (more) => `<div spinner-overlay ${more}>Orders</div>`,
  class: (more) => `<div spinner-toggle-class="dim" ${more}>Orders</div>`,
  button: (more) => `<button spinner-button ${more}>Save</button>`,
};

function markupOf({ kind, attributes }, more) {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  return MARKUP[kind](`${given.map(([name, value]) => `${name}="${value}"`).join(' ')} ${more}`);
}

function pageOf({ indicators, jobs }) {
  const ownOf = (job, n) =>
    job.by.startsWith('button')
      ? markupOf({ ...job, kind: 'button' }, `id="job-${n}" ng-click="run(${n})"`)
      : markupOf(job, `id="job-${n}" show="work[${n}]"`);
  return [
    ...indicators.map((each, n) => markupOf(each, `id="${each.group}-${n}" group="${each.group}"`)),
    ...jobs.map((job, n) => (['code', 'track'].includes(job.by) ? '' : ownOf(job, n))),
  ].join('');
}

/** What a person gets of one indicator. */
function lookAt(element) {
  const drawn = (selector) =>
    [element, ...element.querySelectorAll(selector)].find(
      (each) => each.matches(selector) && each.checkVisibility(),
    );
  const up = !!drawn('.hs-ring, .hs-bar, .dim');
  return {
    up,
    fading: up && element.matches('.hs-done'),
    locked: element.hasAttribute('aria-disabled'),
    failed: element.matches('.hs-failed'),
    message: drawn('.hs-message')?.textContent ?? '',
    [element.matches('.hs-bar') ? 'barLabel' : 'slowLabel']: !!drawn('.hs-slow'),
    figure: up ? Number(element.getAttribute('aria-valuenow')) : 0,
  };
}

function createInjector(program, underMock, backend, errors) {
  return angular.injector(
    [
      'ng',
      ...(underMock ? ['ngMock'] : []),
      program.auto ? 'httpSpinner.auto' : 'httpSpinner',
      [
        '$provide',
        '$httpProvider',
        'httpSpinnerProvider',
        ($provide, { interceptors }, spinner) => {
          if (program.lateStart === false) spinner.lateStart(false);
          $provide.value('$httpBackend', backend);
          $provide.value('$exceptionHandler', (error) => errors.push(String(error)));
          if (!program.auto) interceptors.push('httpSpinnerInterceptor');
        },
      ],
    ],
    true,
  );
}

/** Returns the function that starts a job. `onJoint` hears of each request that follows another. */
function createJobs({ jobs }, get, onJoint) {
  const [$http, $q, $timeout, $rootScope] = ['$http', '$q', '$timeout', '$rootScope'].map((name) =>
    get(name),
  );
  const JOINTS = {
    $q: () => $q.when(),
    $timeout: () => $timeout(angular.noop),
    native: () => $q.when(Promise.resolve()).then(() => Promise.resolve()),
    pause: () => $timeout(angular.noop, PAUSE),
  };

  function send([{ ms, status, group, message }, ...rest]) {
    const sent = $http.get(`/${ms}/${status}`, { spinnerGroup: group, spinnerMessage: message });
    const next = () => (onJoint(rest[0]), JOINTS[rest[0].joint]().then(() => send(rest)));
    return rest.length ? sent.then(next, next) : sent;
  }

  $rootScope.work = [];
  $rootScope.run = (n) => {
    const { by, requests } = jobs[n];
    const promise = send(requests);
    const over = promise.catch(angular.noop);
    if (by === 'track') get('httpSpinner').track(promise);
    if (by === 'promise') $rootScope.work[n] = promise;
    if (by === 'flag') $rootScope.work[n] = !!over.then(() => ($rootScope.work[n] = false));
    return by === 'button with a promise' ? promise : undefined;
  };
  return (n) =>
    jobs[n].by.startsWith('button')
      ? document.getElementById(`job-${n}`).click()
      : $rootScope.$apply(`run(${n})`);
}

async function runMock($timeout, ms) {
  for (let turn = 0; turn < 4; turn++) {
    await new Promise((resolve) => queueMicrotask(() => queueMicrotask(resolve)));
    $timeout.flush(0);
  }
  $timeout.flush(ms);
}

/**
 * Returns the joints that were passed, and `seen`: for each "indicator: aspect", the times at which
 * it changed, and to what. `clockKind` is "ngMock", "a fake clock" or "a stopped Date".
 */
window.play = async (program, clockKind) => {
  const clock = installClock(['requestAnimationFrame', 'cancelAnimationFrame']);
  if (clockKind === 'a stopped Date') Date.now = () => 1e6;
  const [joints, errors, heard, seen] = [[], [], [], {}];
  let agenda = [];
  let sent = 0;
  let time = 0;

  function backend(method, url, body, answer) {
    const [, ms, status] = url.split('/').map(Number);
    sent++;
    agenda.push({ at: time + ms, action: () => answer(status, '', '') });
  }

  function note(name, aspects) {
    for (const [aspect, value] of Object.entries(aspects)) {
      const changes = (seen[`${name}: ${aspect}`] ??= []);
      if (changes.length ? changes.at(-1)[1] !== value : value) changes.push([time, value]);
    }
  }

  const { get } = createInjector(program, clockKind === 'ngMock', backend, errors);
  const start = createJobs(program, get, ({ joint, group }) => joints.push({ joint, group, time }));
  const stage = document.body.appendChild(document.createElement('main'));
  stage.innerHTML = pageOf(program);
  get('$compile')(stage)(get('$rootScope'));
  get('$rootScope').$apply();
  program.jobs.forEach(({ startsAt }, n) =>
    startsAt.forEach((at) => agenda.push({ at, action: () => start(n) })),
  );

  agenda.push(...agendaOfWidgets(program.widgets ?? [], get, heard));
  let digests = 0;
  const { $digest } = get('$rootScope');
  get('$rootScope').$digest = function () {
    digests++;
    $digest.call(this);
  };

  async function halfAStep() {
    if (clockKind === 'ngMock') await runMock(get('$timeout'), STEP / 2);
    await clock.runFor(STEP / 2);
  }

  for (let until = 0; agenda.length || time < until; time += STEP) {
    const due = agenda.filter(({ at }) => at <= time);
    agenda = agenda.filter(({ at }) => at > time);
    due.forEach(({ action }) => action());
    if (due.length) until = time + AFTERMATH;
    await halfAStep();
    [...stage.children].forEach((element) => note(element.id, lookAt(element)));
    const auto = document.querySelector('.hs-landmark > *');
    if (auto) note('default-auto', lookAt(auto));
    const spoken = document.querySelector('.hs-live')?.textContent ?? '';
    note('page', { spoken, sent, errors: errors.join() });
    if (program.widgets) note('widgets', { heard: heard.splice(0).join(), digests });
    await halfAStep();
  }

  get('$rootScope').$destroy();
  angular.element(stage).remove();
  clock.uninstall();
  return { seen, joints };
};
