/** The module's name. `@types/angular-loading-bar` describes its provider and service. */
declare const loadingBar: 'angular-loading-bar';

export = loadingBar;
