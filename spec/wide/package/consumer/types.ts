import * as angular from 'angular';
import httpSpinner from 'angularjs-http-spinner';
import type {
  HttpLatencyProvider,
  HttpLogProvider,
  HttpSpinnerProvider,
} from 'angularjs-http-spinner';

export const app = angular.module('app', [httpSpinner]);

export function configure(
  spinner: HttpSpinnerProvider,
  latency: HttpLatencyProvider,
  log: HttpLogProvider,
): void {
  spinner.defaults({ delay: '0.3s' }).ignore(['/poll', /a/, { header: 'X' }, (c) => c.url === '/']);
  latency.defaults({ delay: [200, 900], seed: 1 }).rule('/a', false);
  latency.defaults({ preset: '3g', bandwidth: [400, 200] }).fail('/a', { status: 503 }, 0.5);
  spinner.follow('routes', 'fetch');
  log.defaults({ showQuery: true });
  // @ts-expect-error There is no such option.
  spinner.defaults({ dealy: 1 });
}

export function use($http: angular.IHttpService, $injector: angular.auto.IInjectorService): number {
  const spinner = $injector.get('httpSpinner');
  $http({ method: 'GET', url: '/a', nointercept: true, latency: [1, 2] });
  $http.post('/a', {}, { spinnerGroup: ['a', 'b'], ignoreLoadingBar: true });
  $http.post('/a', {}, { spinnerMessage: 'Saving', spinnerProgress: true });
  spinner.track($http.get<string>('/a', { latency: false })).then(({ data }) => data.length);
  spinner.track(Promise.resolve(1), 'a').then((n) => n.toFixed());
  $injector.get('delayLinger').start('a', spinner.begin());
  $injector.get('httpLatency').configure({ enabled: false });
  spinner.release();
  spinner.release('a');
  spinner.configure({ label: 'Lädt', slowAfter: false });
  spinner.track($injector.get('$q').defer<string>()).resolve('a');
  fetch('/a', {
    method: 'POST',
    ignoreLoadingBar: true,
    spinnerGroup: 'a',
    spinnerMessage: 'Saving',
  });
  jQuery.ajax('/a', { nointercept: true, spinnerProgress: true });
  // @ts-expect-error The simulator does not slow a fetch.
  fetch('/a', { latency: 1 });
  // @ts-expect-error A group is a string.
  $http.get('/a', { spinnerGroup: 1 });
  // @ts-expect-error Only promises can be tracked.
  spinner.track(1);
  return spinner.pending()[0].age;
}

const MATCHERS = ['/poll', [/a/, { method: 'POST' }]] as const;
const RANGE = [200, 900] as const;

export function withConstants(
  spinner: HttpSpinnerProvider,
  latency: HttpLatencyProvider,
  given: httpSpinner.Latency,
): readonly [unknown, unknown] {
  spinner.ignore(MATCHERS).lateStart(false);
  latency.defaults({ delay: RANGE, bandwidth: RANGE }).rule(MATCHERS, RANGE);
  fetch('/a', { spinnerGroup: ['a', 'b'] as const });
  // @ts-expect-error A range has two ends.
  latency.rule('/a', [1, 2, 3]);
  // @ts-expect-error A number is no matcher, even in a list.
  spinner.ignore(['/a', [1]]);
  return typeof given === 'object' ? given : RANGE;
}
