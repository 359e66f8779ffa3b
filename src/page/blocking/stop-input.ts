// Stops a person's events on their way down to what is blocked. Events made by scripts pass.
import { createSharedList } from '../../support/shared-list';
import { listenAll, matches, queryAll } from '../dom';
import { layOutNow, notePageChange } from '../layout';
import { holdBriefly, refuseText, releaseHolds } from './brief-holds';
import { ENTER, isCommandKey, isShortcut, TAB, wasCommand } from './commands';
import { latestPress } from './held-press';
import { addKeyRule, lastAct, repeats } from './last-act';
import { latestFindings, searchNow } from './open-dialogs';
import { isTextField } from './text-fields';

export const EXEMPT = '[spinner-exempt],[data-spinner-exempt]';

const EVENTS =
  'pointerdown pointerup mousedown mouseup touchstart touchend click dblclick auxclick contextmenu ' +
  'keydown keyup compositionstart beforeinput paste cut dragstart dragover drop submit';
const PRESS = /down$|^touchstart/;
const RELEASE = /up$|^touchend/;
const OF_PRESS = /^(pointer|mouse|touch|click)/;
const FIRST_OF_GESTURE = /^(pointerdown|mousedown|click|paste|cut|drop)$/;
/** Not `deleteByComposition`, by which WebKit clears the selection before a word begins. */
const WITHIN_WORD = /CompositionText|FromComposition/;
/** Their default only scrolls or opens the browser's menu. A click that follows is stopped itself. */
const HARMLESS_DEFAULT = /^(pointer|touch|context)/;
const FOCUSABLE =
  'a,area,button,input,select,textarea,iframe,summary,audio,video,[tabindex],[contenteditable]';

/** What an element takes, least first. */
export const enum Access {
  Blocked,
  /** The keys that make a choice in a select, a check box or a radio button, and no pointer. */
  OwnKeys,
  Text,
  TextAndEnter,
  Free,
}

export interface Blocker {
  host: Element;
  /** The key that began the work, if one did. */
  beganBy?: KeyboardEvent;
  /** The press that was down as the block began. */
  earlierPress?: Event;
  /** Whether the element is beneath the cover, leaving aside what is usable there. */
  spans(element: Element): boolean;
  /** Returns the function that judges the elements which it spans, as the page is now. */
  accessRule(): (element: Element) => Access;
  takesText(): boolean;
}

/** The browser answers Enter in a field by clicking its form's button and submitting the form. */
const enum Enter {
  NotDown,
  MaySend,
  MayNotSend,
}

/** What became of the latest press of the mouse or a finger. */
const enum Press {
  /** It came before the block. It keeps its release, or a drag would never end. */
  NotBeneath,
  Stopped,
  /** It was on something usable, and keeps its click even if it has set off more work. */
  Spared,
}

let enter = Enter.NotDown;
let press = Press.NotBeneath;
/** Whether the latest word of an input method began beneath a cover. One from before may be finished. */
let wordIsStopped = false;

const blockers = createSharedList<Blocker>(() => {
  const stops = [addKeyRule(stopsKey), listenAll(EVENTS, onEvent), releaseHolds];
  enter = Enter.NotDown;
  press = Press.NotBeneath;
  wordIsStopped = false;
  return () => stops.forEach((stop) => stop());
});

/** Returns the undo. */
export function stopInput(blocker: Blocker): () => void {
  const undo = blockers.add(blocker);
  // Enter in a field sends `change` before it sends the form, and that may be what began this block.
  const act = lastAct() as KeyboardEvent | undefined;
  if (window.event?.type === 'change' && act?.keyCode === ENTER && enter === Enter.NotDown)
    enter = Enter.MaySend;
  return undo;
}

/**
 * @param fresh Whether to look at the page first, which may have changed since the last frame.
 * @param by The press that asks, if one does. It is no business of the blocks that began during it.
 */
function accessOf(element: Element, fresh?: boolean, by?: Event): Access {
  const over = blockers.items.filter(
    (each) => each.spans(element) && !(by && by === each.earlierPress),
  );
  if (fresh && over.length && searchNow()) layOutNow();
  return Math.min(Access.Free, ...over.map((each) => each.accessRule()(element)));
}

function repeatsShortcut(event: KeyboardEvent): boolean {
  return isShortcut(event) && blockers.items.some(({ beganBy }) => repeats(event, beganBy));
}

function isEnterInField(event: KeyboardEvent): boolean {
  return event.keyCode === ENTER && matches(event.target as Element, 'input') && !isShortcut(event);
}

/** Once the work is over, what was typed since may be sent. It would else be joined to what follows. */
function sendsWhatWasTyped(access: Access): boolean {
  return access === Access.TextAndEnter && !!lastAct() && !wasCommand(lastAct()!);
}

function mayPickSuggestion(): boolean {
  return latestFindings().suggestions.length > 0;
}

function isInBlockedForm({ form }: HTMLInputElement): boolean {
  return !!form && accessOf(form) === Access.Blocked;
}

/** Enter that passes for another reason than to send must not go on to submit a blocked form. */
function stopsEnter(event: KeyboardEvent, access: Access): boolean {
  if (sendsWhatWasTyped(access)) {
    enter = Enter.MaySend;
    return false;
  }
  if (isInBlockedForm(event.target as HTMLInputElement)) enter = Enter.MayNotSend;
  return access !== Access.Free && !mayPickSuggestion() && isCommandKey(event);
}

function stopsKey(event: KeyboardEvent): boolean {
  enter = Enter.NotDown;
  if (repeatsShortcut(event)) {
    event.preventDefault();
    return true;
  }
  const access = accessOf(event.target as Element, true);
  if (access === Access.Blocked) return true;
  if (access === Access.OwnKeys) return event.keyCode === ENTER || isShortcut(event);
  if (isEnterInField(event)) return stopsEnter(event, access);
  return access !== Access.Free && isCommandKey(event);
}

/**
 * The arrows in a number field are a command, and a click among its digits is not. No event tells
 * the two apart in every browser, but a field that is read-only takes only the second.
 */
function keepFromStepping(target: Element): void {
  if (matches(target, 'input[type=number]') && accessOf(target) !== Access.Free)
    holdBriefly([target], 'readonly', '');
}

/** For this one key press, so that the browser moves the focus itself and we never do. */
function takeOutOfTabOrder(): void {
  const focused = document.activeElement!;
  const engaged = blockers.items.filter((each) => each.spans(each.host));
  const skipped: Element[] = [];
  if (engaged.length) searchNow();
  engaged.forEach(({ host, accessRule, takesText }) => {
    const access = accessRule();
    const amongFields = focused !== document.body && host.contains(focused) && takesText();
    queryAll(host, FOCUSABLE)
      .concat(matches(host, FOCUSABLE) ? (host as HTMLElement) : [])
      .filter((each) => each !== focused && access(each) <= Access.OwnKeys)
      .filter((each) => !(amongFields && (isTextField(each) || access(each) === Access.OwnKeys)))
      .forEach((each) => skipped.push(each));
  });
  holdBriefly(skipped, 'tabindex', '-1');
}

/**
 * WebKit shows a word as it is composed, then takes it out and asks by a `beforeinput` that can be
 * cancelled. If the word were refused any sooner, it would take out the text after the caret instead.
 */
function asksAtEndOfWord(): boolean {
  return /^Apple/.test(navigator.vendor);
}

function stops({ type, detail, inputType }: InputEvent, target: Element): boolean {
  if (WITHIN_WORD.test(inputType) && !wordIsStopped) return false;
  // The browser marks a submit as the person's even when a script clicked the button.
  if (type === 'submit') return enter === Enter.MayNotSend;
  if (type === 'click' && (enter === Enter.MaySend || (press === Press.Spared && detail)))
    return false;
  // A dialog may have been shown by a change that the observer cannot see, such as `:checked`.
  if (type === 'pointerdown') notePageChange();
  const by = OF_PRESS.test(type) ? latestPress() : undefined;
  const access = accessOf(target, FIRST_OF_GESTURE.test(type), by);
  // The browser makes a click of Space on a check box, and of an arrow among radio buttons.
  const byKey = type === 'click' && !detail;
  const blocked = access === Access.Blocked || (access === Access.OwnKeys && !byKey);
  // No `compositionend` comes of a word that is refused, and `ng-model` would wait for one for good.
  if (type === 'compositionstart') {
    wordIsStopped = blocked;
    return blocked && !asksAtEndOfWord();
  }
  if (PRESS.test(type)) {
    const beneath = blockers.items.some((each) => each.spans(target));
    press = blocked ? Press.Stopped : beneath ? Press.Spared : Press.NotBeneath;
    enter = Enter.NotDown;
  }
  return blocked && (press === Press.Stopped || !RELEASE.test(type));
}

function onEvent(event: Event): void {
  const { type, keyCode } = event as KeyboardEvent;
  const target = event.target as Element;
  if (!event.isTrusted || !target.nodeType) return;
  if (type === 'keyup') enter = Enter.NotDown;
  releaseHolds();
  if (keyCode === TAB && type === 'keydown') takeOutOfTabOrder();
  if (/^key/.test(type)) return;
  if (stops(event as InputEvent, target)) {
    event.stopImmediatePropagation();
    if (!HARMLESS_DEFAULT.test(type)) event.preventDefault();
    if (type === 'beforeinput' && !event.cancelable && !asksAtEndOfWord()) refuseText(target);
  } else if (type === 'mousedown') {
    keepFromStepping(target);
  }
}
