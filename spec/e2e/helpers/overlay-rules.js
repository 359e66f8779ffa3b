const { useSituations } = require('./situations');

const ORDER = '<button id="order" ng-click="$root.send(1)">Place order</button>';
const orders = async (user) => (await user.run('posted')).filter((each) => each === 1).length;

/** As `useSituations`, for what only the overlay must get right. */
function useRules() {
  const declare = useSituations();
  return (name, details) => declare(name, { blockers: ['overlay'], ...details });
}

module.exports = { ORDER, orders, useRules };
