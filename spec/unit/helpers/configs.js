const STANDARD_FIELDS = [
  'method',
  'url',
  'headers',
  'data',
  'cache',
  'timeout',
  'transformRequest',
  'transformResponse',
  'paramSerializer',
];

/** A new config with only the fields that $http itself knows. */
const rebuild = (config) => Object.fromEntries(STANDARD_FIELDS.map((name) => [name, config[name]]));

module.exports = { rebuild };
