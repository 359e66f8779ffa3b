import { ignoreErrors } from '../../support/runtime';

const KEY = 'httpSpinner.panel';

/** Each choice with its default, and the form of its value. All are strings, as in their controls. */
const FIELDS = {
  network: ['app', /^(app|off|3g|slow-4g|fast-4g|custom|offline)$/],
  latency: ['1000', /^\d{1,6}$/],
  fail: ['none', /^(none|401|404|500|503|network|hang)$/],
  rate: ['100', /^(100|\d\d?)$/],
  url: ['', /^/],
  folded: ['', /^(yes|no|)$/],
  side: ['right', /^(left|right)$/],
} as const;

export type Choices = Record<keyof typeof FIELDS, string>;

export function isValid(name: keyof Choices, value: unknown): value is string {
  return typeof value === 'string' && FIELDS[name][1].test(value);
}

/** A browser may refuse storage, and then the choices last as long as the page. */
export function saveChoices(choices: Choices): void {
  ignoreErrors(() => sessionStorage.setItem(KEY, JSON.stringify(choices)));
}

/** What this tab chose before. A value that cannot be read is dropped. */
export function loadChoices(): Choices {
  const text = ignoreErrors(() => sessionStorage.getItem(KEY));
  const stored = (ignoreErrors((): unknown => JSON.parse(text!)) || {}) as Partial<Choices>;
  const choices = {} as Choices;
  (Object.keys(FIELDS) as (keyof Choices)[]).forEach((name) => {
    const value = stored[name];
    choices[name] = isValid(name, value) ? value : FIELDS[name][0];
  });
  if (text) saveChoices(choices);
  return choices;
}
