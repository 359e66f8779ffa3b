// An app that is half way to Angular: @angular/upgrade boots AngularJS inside Angular's zone.
import '@angular/compiler';
import { NgModule, NgZone } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { platformBrowserDynamic } from '@angular/platform-browser-dynamic';
import { UpgradeModule } from '@angular/upgrade/static';

class AppModule {
  ngDoBootstrap() {}
}
NgModule({ imports: [BrowserModule, UpgradeModule] })(AppModule);

angular
  .module('app')
  .config(($httpProvider) => $httpProvider.interceptors.push('httpSpinnerInterceptor'));

const hybrid = (window.hybrid = { digests: 0 });

hybrid.ready = platformBrowserDynamic()
  .bootstrapModule(AppModule)
  .then(({ injector }) => {
    const { get } = injector.get(UpgradeModule).bootstrap(document.body, ['app']);
    const $rootScope = get('$rootScope');
    const { $digest } = $rootScope;
    $rootScope.$digest = function () {
      hybrid.digests++;
      return $digest.call(this);
    };

    hybrid.request = () => {
      hybrid.digests = 0;
      let answer;
      hybrid.answered = new Promise((resolve) => (answer = resolve));
      injector.get(NgZone).run(() =>
        $rootScope.$apply(
          () =>
            void get('$http')
              .get('/api/orders')
              .then(() => answer()),
        ),
      );
    };
  });
