window.startApp(require('angular'), require('angularjs-http-spinner'));
