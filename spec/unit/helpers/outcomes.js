/** A value in a form that compares equal across two apps. */
function describeValue(value) {
  if (value instanceof Error) return `${value.name}: ${value.message.split('\n')[0]}`;
  if (!value?.config || !value.headers) return value;
  const { data, status, statusText, xhrStatus, config } = value;
  return {
    keys: Object.keys(value).sort(),
    configKeys: Object.keys(config).sort(),
    contentType: value.headers('content-type'),
    url: String(config.url),
    data,
    status,
    statusText,
    xhrStatus,
  };
}

/** An object that gets `value` or `reason`, and the time, when the promise settles. */
function record(promise, now) {
  const result = {};
  promise.then(
    (value) => Object.assign(result, { value: describeValue(value), at: now() }),
    (reason) => Object.assign(result, { reason: describeValue(reason), at: now() }),
  );
  return result;
}

module.exports = { describeValue, record };
