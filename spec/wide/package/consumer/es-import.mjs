import httpSpinner from 'angularjs-http-spinner';
import angular from 'angular';

globalThis.startApp(angular, httpSpinner);
