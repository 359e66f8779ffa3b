import { createSharedList } from '../support/shared-list';
import { outsideAngular } from '../support/zone';
import { setAttribute } from './dom';

const NAMES = ['aria-busy', 'aria-disabled', 'readonly', 'tabindex'] as const;

interface Hold {
  holders: number;
  ours: string;
  /** The app's latest value. */
  theirs: string | null;
}

type Held = Element & Record<string, Hold | undefined>;

let observer: MutationObserver;

const holds = createSharedList<unknown>(() => {
  observer = outsideAngular(() => new MutationObserver(keepAppsValues));
  return () => observer.disconnect();
});

/** A binding of the app's may write the attribute while we hold it. That value is for afterwards. */
function keepAppsValues(records = observer.takeRecords()): void {
  const written = records.map(({ target, attributeName }) => {
    const element = target as Held;
    const hold = element['$$hs-' + attributeName];
    if (hold) hold.theirs = element.getAttribute(attributeName!);
    return () => hold && setAttribute(element, attributeName!, hold.ours);
  });
  written.forEach((setOurs) => setOurs());
  observer.takeRecords();
}

function write(element: Element, name: string, value: string | null): void {
  setAttribute(element, name, value);
  observer.takeRecords();
}

/**
 * Sets an attribute, and returns the function that lets go. Two indicators may set the same one on
 * an element, so the app's value is put back only when the last has let go.
 */
export function holdAttribute(
  element: Element,
  name: (typeof NAMES)[number],
  ours: string,
): () => void {
  const held = element as Held;
  const key = '$$hs-' + name;
  const leave = holds.add(element);
  keepAppsValues();
  const hold = (held[key] = held[key] || { holders: 0, ours, theirs: element.getAttribute(name) });
  hold.holders++;
  write(element, name, ours);
  observer.observe(element, { attributes: true, attributeFilter: NAMES.slice() });
  return () => {
    keepAppsValues();
    if (!--hold.holders) {
      delete held[key];
      write(element, name, hold.theirs);
    }
    leave();
  };
}
