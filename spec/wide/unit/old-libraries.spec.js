// The unit suite's specs of `follow`, on the versions that apps had before those of the root's install.
const { describeJquery } = require('../../unit/service/follow/describe-jquery');
const {
  describeRouter,
  loadAs,
  UI_ROUTER_0,
} = require('../../unit/service/follow/describe-router');

loadAs('ui.router0.2', () => require('angular-ui-router-0.2/release/angular-ui-router.js'));

describeRouter('ui.router0.2', UI_ROUTER_0);
describeJquery('1.12', require('jquery-1'));
