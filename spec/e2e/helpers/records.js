// A form that loads its record and one that asks something, and what a person tries with each.
const FORM =
  '<div ng-controller="Record"><input id="name" ng-model="record.name"> <button id="ok" ng-click="$root.send(record)">Save</button></div>';
const ASK =
  '<input id="name" ng-model="$root.vm.name"> <button id="ok" ng-click="$root.confirm()">OK</button>';
const RECORD = `app.controller('Record', ['$scope', function (scope) {
  scope.record = {}; send('load').then((record) => (scope.record = record)); }]);`;
const OPENER = '<button id="open" ng-click="open()">Open</button>';

const holdUntilConfirmed = (place, ask) => `
  app.config(['$httpProvider', (p) => void p.interceptors.${place}(['$q', ($q) => ({
    request: (config) => config.cache ? config : $q((resolve) => { root.confirm = () => resolve(config); ${ask}; }),
  })])]);`;

async function answerDialog(user) {
  await user.settle();
  await user.click('#name');
  await user.type('z');
  await user.click('#ok');
  return [(await user.vm()).name, await user.sent()];
}

/** The person tries the form at once, and again when its record is in. */
async function saveBeforeAndAfterLoading(user) {
  await user.settle();
  const covered = await user.isCovered('#ok');
  await user.click('#name');
  await user.type('x');
  await user.click('#ok');
  const typed = await user.page.inputValue('#name');
  await user.answer({ name: 'Ada' });
  await user.settle();
  await user.click('#ok');
  return { covered, typed, posted: (await user.run('posted')).filter((each) => each !== 'in') };
}
const COVERED_UNTIL_LOADED = { covered: true, typed: '', posted: ['load', { name: 'Ada' }] };

module.exports = {
  FORM,
  ASK,
  RECORD,
  OPENER,
  COVERED_UNTIL_LOADED,
  holdUntilConfirmed,
  answerDialog,
  saveBeforeAndAfterLoading,
};
