// Cost that must grow with the work, and no faster.
const { ROUNDS, median, withPages, interleave } = require('./measure');

async function medians(opened, rounds, codeFor) {
  const samples = await interleave(opened, rounds, (each) =>
    each.page.evaluate(codeFor(opened.indexOf(each))),
  );
  return samples.map(median);
}

async function flaggedRequests(lab) {
  const markup = `<spinner-bar></spinner-bar><div spinner-overlay style="height: 200px"></div>
    <button spinner-button ng-click="send()">Send</button>`;
  const FLAGS = {
    'bare $http': {},
    'no flag': {},
    spinnerMessage: { spinnerMessage: 'Saving' },
    spinnerProgress: { spinnerProgress: true },
  };
  const setups = Object.keys(FLAGS).map((_, index) => [
    index ? 'spinner' : 'bare $http',
    { markup, inMemory: true },
  ]);
  await withPages(lab, setups, async (opened) => {
    const timesFor = (count) =>
      medians(
        opened,
        ROUNDS,
        (index) => `bench.oneByOne(${count}, ${JSON.stringify(Object.values(FLAGS)[index])})`,
      );
    const [few, many] = [await timesFor(1000), await timesFor(10000)];
    console.log('\nRequests at once, answered one by one, under a bar, an overlay and a button');
    console.table(
      Object.keys(FLAGS).map((name, index) => ({
        name,
        'ms for 1,000': Math.round(few[index]),
        'ms for 10,000': Math.round(many[index]),
        times: +(many[index] / few[index]).toFixed(1),
      })),
    );
  });
}

async function idleRows(lab) {
  const ROWS = {
    'ng-show': '<i ng-show="busy"></i>',
    '<spinner show>': '<spinner show="busy"></spinner>',
  };
  const setups = Object.values(ROWS).map((cell) => [
    'spinner',
    { markup: `<p ng-repeat="item in items">Order {{item}} ${cell}</p>` },
  ]);
  const times = await withPages(lab, setups, (opened) =>
    medians(opened, ROUNDS * 3, () => 'bench.linkRows(2000)'),
  );
  console.log('\n2,000 idle rows, linked and destroyed');
  console.table(
    Object.keys(ROWS).map((name, index) => ({
      name,
      ms: +times[index].toFixed(1),
      times: +(times[index] / times[0]).toFixed(2),
    })),
  );
}

module.exports = { flaggedRequests, idleRows };
