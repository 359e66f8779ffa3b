const fs = require('node:fs');
const path = require('node:path');

/** The folders of installed packages, by the URL that serves them. The wider suite adds its own. */
const MODULES = { '/modules/': path.join(__dirname, '../../../node_modules') };

/** The minified file where the package has one, since that loads in less time. */
function urlOf(file) {
  for (const [url, folder] of Object.entries(MODULES)) {
    const found = [file.replace(/\.\w+$/, '.min$&'), file].find((name) =>
      fs.existsSync(path.join(folder, name)),
    );
    if (found) return url + found;
  }
  throw new Error(`${file} is not among this suite's packages`);
}

const script = (file) => `<script src="${urlOf(file)}"></script>`;
const style = (file) => `<link rel="stylesheet" href="${urlOf(file)}">`;

/** The real libraries that a page can ask for. The wider suite adds the UI libraries. */
const LIBRARIES = {
  ngAnimate: { head: script('angular-animate/angular-animate.js'), module: 'ngAnimate' },
  ngResource: { head: script('angular-resource/angular-resource.js'), module: 'ngResource' },
  ngRoute: { head: script('angular-route/angular-route.js'), module: 'ngRoute' },
  uiRouter: {
    head: script('@uirouter/angularjs/release/angular-ui-router.js'),
    module: 'ui.router',
  },
  uiRouter0: {
    head: script('angular-ui-router/release/angular-ui-router.js'),
    module: 'ui.router',
  },
  httpAuth: {
    head: script('angular-http-auth/src/http-auth-interceptor.js'),
    module: 'http-auth-interceptor',
  },
  jquery3: { head: script('jquery/dist/jquery.js') },
};

module.exports = { MODULES, LIBRARIES, script, style };
