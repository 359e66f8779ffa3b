// An app that was written against @types/angular-loading-bar, and now loads our files.
import * as angular from 'angular';
import blockUI from 'angularjs-http-spinner/dist/block-ui';
import cgBusy from 'angularjs-http-spinner/dist/busy';
import panel from 'angularjs-http-spinner/dist/http-spinner.panel';
import slim from 'angularjs-http-spinner/dist/http-spinner.slim';
import loadingBar from 'angularjs-http-spinner/dist/loading-bar';

export const app = angular.module('app', [loadingBar, blockUI, cgBusy, panel, slim]);

export function use(
  bar: angular.loadingBar.ILoadingBarProvider,
  $http: angular.IHttpService,
): number {
  bar.includeSpinner = false;
  bar.start();
  $http.get('/a', { ignoreLoadingBar: true });
  return bar.status();
}
