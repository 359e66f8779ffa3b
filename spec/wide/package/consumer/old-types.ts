// An app for TypeScript 2.3.
/* eslint-disable @typescript-eslint/no-require-imports */
import angular = require('angular');
import httpSpinner = require('angularjs-http-spinner');
import blockUI = require('angularjs-http-spinner/dist/block-ui');
import cgBusy = require('angularjs-http-spinner/dist/busy');
import panel = require('angularjs-http-spinner/dist/http-spinner.panel');
import slim = require('angularjs-http-spinner/dist/http-spinner.slim');
import loadingBar = require('angularjs-http-spinner/dist/loading-bar');

angular.module('app', [httpSpinner, slim, panel, loadingBar, blockUI, cgBusy]);

export function configure(
  spinner: httpSpinner.HttpSpinnerProvider,
  latency: httpSpinner.HttpLatencyProvider,
): void {
  spinner.defaults({ delay: '0.3s' }).lateStart(false).follow('routes');
  spinner.ignore([
    '/poll',
    [/a/, { header: 'X' }],
    (config: angular.IRequestConfig) => config.url === '/',
  ]);
  latency
    .defaults({ delay: [200, 900], bandwidth: [400, 200] })
    .fail('/a', { status: 503, data: {} });
  spinner.defaults({ dealy: 1 }); // wrong
  spinner.lateStart('no'); // wrong
  spinner.follow('axios'); // wrong
  spinner.ignore({ method: 1 }); // wrong
  latency.rule('/a', [200]); // wrong
  latency.defaults({ bandwidth: ['a', 'b'] }); // wrong
}

export function use($http: angular.IHttpService, $injector: angular.auto.IInjectorService): void {
  const spinner = $injector.get('httpSpinner');
  spinner.track($http.get<string>('/a', { spinnerGroup: ['a'], latency: [1, 2] }), ['a', 'b']);
  spinner.track(Promise.resolve(1)).then((n) => n.toFixed());
  fetch('/a', { ignoreLoadingBar: true });
  $http.get('/a', { spinnerGroup: 1 }); // wrong
  spinner.track(1); // wrong
}
