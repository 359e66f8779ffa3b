import { createPart } from '../../page/dom';
import type { History, Span, Work } from './history';

/** A pause is drawn no longer than this, in ms, or it would leave the requests as slivers. */
const LONGEST_PAUSE = 300;
const MOST_LISTED = 3;

function formatMs(ms: number): string {
  return ms < 1000 ? ms + ' ms' : (ms / 1000).toFixed(1) + ' s';
}

function addText(parent: Element, className: string, text: string): HTMLElement {
  const part = createPart(className, parent);
  part.textContent = text;
  return part;
}

/** The end of a URL's path is what tells requests apart, so that stays in view. */
function addName(row: Element, className: string, name: string): void {
  const [, method, origin = '', path, query] =
    /^(\S* ?)((?:[a-z]+:)?\/\/[^/?]*)?([^?]*)([^]*)$/i.exec(name)!;
  const cell = createPart(className, row);
  cell.title = name;
  addText(cell, '', method);
  addText(createPart('hsp-path', cell), '', path);
  addText(cell, 'hsp-rest', query + (origin && ' ' + origin));
}

/** Returns the function that tells where a moment is on the line, from 0 to 100. */
function scaleFor(spans: Span[], now: number): (time: number) => number {
  const sorted = spans.slice().sort((a, b) => a.start - b.start);
  const cuts: { at: number; ms: number }[] = [];
  let reached = sorted[0].start;
  sorted.forEach(({ start, end = now }) => {
    if (start - reached > LONGEST_PAUSE)
      cuts.push({ at: start, ms: start - reached - LONGEST_PAUSE });
    reached = Math.max(reached, end);
  });
  const elapsed = (time: number): number =>
    cuts.reduce((ms, cut) => ms - (time >= cut.at ? cut.ms : 0), time - sorted[0].start);
  return (time) => (100 * elapsed(time)) / Math.max(elapsed(reached), 1000);
}

export function drawTimeline(into: Element, { recent, shown }: History): void {
  const now = Date.now();
  into.textContent = recent.length ? '' : 'No requests yet.';
  if (!recent.length) return;

  const origin = recent[0].start;
  const up = shown
    .filter(({ end = now }) => end >= origin)
    .map(({ start, end }) => ({ start: Math.max(start, origin), end }));
  const place = scaleFor(up.concat(recent.map(({ start, end }) => ({ start, end }))), now);

  function addRow(name: string, note: string, kind: string, spans: Span[]): void {
    const row = createPart('hsp-row ' + kind, into);
    addName(row, 'hsp-name', name);
    const track = createPart('hsp-track', row);
    addText(row, 'hsp-note', note);
    spans.forEach(({ start, end = now }) => {
      const { style } = createPart('hsp-span', track);
      style.left = place(start) + '%';
      style.width = place(end) - place(start) + '%';
    });
  }

  addRow('Indicator up', '', 'hsp-shown', up);
  recent.forEach((work) => {
    const { name, start, end, result, failed, unseen } = work;
    const note =
      (end === undefined || !result ? '' : result + ', ') + formatMs((end ?? now) - start);
    addRow(name, note, failed ? 'hsp-failed' : unseen ? 'hsp-unseen' : '', [work]);
  });
}

/** Lists the oldest of what is under way. Returns whether anything is. */
export function drawPending(into: Element, { pending }: History): boolean {
  const ids = Object.keys(pending);
  into.textContent = ids.length ? '' : 'Nothing.';
  ids.slice(0, MOST_LISTED).forEach((id) => {
    const { name, start }: Work = pending[id];
    const row = createPart('hsp-row', into);
    addName(row, 'hsp-name hsp-wide', name);
    addText(row, 'hsp-note', formatMs(Date.now() - start));
  });
  if (ids.length > MOST_LISTED)
    addText(into, 'hsp-row', 'and ' + (ids.length - MOST_LISTED) + ' more');
  return ids.length > 0;
}
