const { describeJquery } = require('./describe-jquery');

describeJquery('3', require('jquery'));
