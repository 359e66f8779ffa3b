// Jasmine loads this before the specs. It gives their pages the packages of the wider suite.
const path = require('node:path');
const { MODULES, LIBRARIES, script, style } = require('../../e2e/helpers/libraries');

MODULES['/wide-modules/'] = path.join(__dirname, '../node_modules');

const BOOTSTRAP_CSS = style('bootstrap/dist/css/bootstrap.css');

Object.assign(LIBRARIES, {
  bootstrap: {
    head:
      BOOTSTRAP_CSS + script('jquery/dist/jquery.js') + script('bootstrap/dist/js/bootstrap.js'),
  },
  uib: {
    head: BOOTSTRAP_CSS + script('angular-ui-bootstrap/dist/ui-bootstrap-tpls.js'),
    module: 'ui.bootstrap',
  },
  material: {
    head:
      style('angular-material/angular-material.css') +
      ['animate', 'aria', 'messages', 'material']
        .map((name) => script(`angular-${name}/angular-${name}.js`))
        .join(''),
    module: 'ngMaterial',
  },
  sweetalert: {
    head: style('sweetalert/dist/sweetalert.css') + script('sweetalert/dist/sweetalert.min.js'),
  },
  ionic: {
    head:
      style('ionic-angular/css/ionic.css') +
      [
        'ionic-angular/js/ionic',
        'angular-animate/angular-animate',
        'angular-sanitize/angular-sanitize',
        'angular-ui-router/release/angular-ui-router',
        'ionic-angular/js/ionic-angular',
      ]
        .map((file) => script(`${file}.js`))
        .join(''),
    module: 'ionic',
  },
  hotkeys: { head: script('angular-hotkeys/build/hotkeys.js'), module: 'cfp.hotkeys' },
  codeMirror: {
    head: style('codemirror/lib/codemirror.css') + script('codemirror/lib/codemirror.js'),
  },
  tinyMce: { head: script('tinymce/tinymce.js') },
  ngDialog: {
    head:
      style('ng-dialog/css/ngDialog.css') +
      style('ng-dialog/css/ngDialog-theme-default.css') +
      script('ng-dialog/js/ngDialog.js'),
    module: 'ngDialog',
  },
  jqueryUi: {
    head:
      style('jquery-ui-dist/jquery-ui.css') +
      script('jquery/dist/jquery.js') +
      script('jquery-ui-dist/jquery-ui.js'),
  },
  select2: {
    head:
      style('select2/dist/css/select2.css') +
      script('jquery/dist/jquery.js') +
      script('select2/dist/js/select2.js'),
  },
  uiSelect: {
    head: BOOTSTRAP_CSS + style('ui-select/dist/select.css') + script('ui-select/dist/select.js'),
    module: 'ui.select',
  },
  uiGrid: {
    head: style('angular-ui-grid/ui-grid.css') + script('angular-ui-grid/ui-grid.js'),
    module: ['ui.grid', 'ui.grid.edit'],
  },
  upload: { head: script('ng-file-upload/dist/ng-file-upload.js'), module: 'ngFileUpload' },
  sweetalert2: { head: script('sweetalert2/dist/sweetalert2.all.js') },
  strap: {
    head:
      BOOTSTRAP_CSS +
      script('angular-strap/dist/angular-strap.js') +
      script('angular-strap/dist/angular-strap.tpl.js'),
    module: 'mgcrea.ngStrap',
  },
  ngIdle: { head: script('ng-idle/angular-idle.js'), module: 'ngIdle' },
  axios: { head: script('axios/dist/axios.js') },
  jquery1: { head: script('jquery-1/dist/jquery.js') },
});
