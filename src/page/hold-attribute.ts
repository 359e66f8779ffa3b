import { setAttribute } from './dom';

interface Hold {
  holders: number;
  before: string | null;
}

/**
 * Sets an attribute, and returns the function that lets go. Two indicators may set the same one on
 * an element, so it is put back only when the last has let go.
 */
export function holdAttribute(element: Element, name: string, value: string): () => void {
  const holds = element as unknown as Record<string, Hold>;
  const key = '$$hs-' + name;
  const hold = holds[key] || (holds[key] = { holders: 0, before: element.getAttribute(name) });
  hold.holders++;
  setAttribute(element, name, value);
  return () => {
    if (--hold.holders) return;
    setAttribute(element, name, hold.before);
    delete holds[key];
  };
}
