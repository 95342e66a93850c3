import { allElements, drawnParent, isShown, tidy } from '../../in-page/dom.js';

/** One step of a login: a name, a password, or both. */
export interface LoginFields {
  name?: HTMLInputElement;
  password?: HTMLInputElement;
  /** The form, or where there is none, the nearest box that holds a button too. */
  box: Element;
}

const NAME_FIELD = /user|e-?mail|log-?in|account|identi|phone|\blog\b/i;
const OTHER_FIELD = /search|captcha|newsletter|subscri|one-time-code|\bt?otp\b/i;
const OTHER_FORM = /sign.?up|regist|create (?:an |your |my )?account|subscri|newsletter|search|reset|change|\bjoin\b/i;
const SUBMITS = /(?:log|sign)[ -]?(?:in|on)|continue|next|enter|submit|unlock/i;
const OTHER_BUTTON =
  /show|hide|reveal|toggle|visib|forgot|cancel|\bback\b|close|passkey|\bsso\b|magic|(?:with|using|via) (?!(?:an? |your )?(?:e-?mail|password|username))/i;

export function describe(input: HTMLInputElement): string {
  const attributes = ['type', 'name', 'id', 'autocomplete', 'placeholder', 'aria-label'];
  const labels = [...(input.labels ?? [])].map(({ textContent }) => textContent);
  return [...attributes.map((name) => input.getAttribute(name)), ...labels].join(' ');
}

export function wordsOn(element: Element): string {
  const value = element.localName === 'input' ? element.getAttribute('value') : '';
  // A component's label lies in its host.
  const host = element.querySelector('slot') && (element.getRootNode() as ShadowRoot).host;
  return tidy((host ?? element).textContent?.trim() || value || element.getAttribute('aria-label'), 100);
}

export function isButton(element: Element): boolean {
  return element.matches('button,input:is([type=submit i],[type=button i],[type=image i]),[role=button]');
}

/** The page's login form. One that makes an account, changes a password or subscribes is never taken for it. */
export function findForm(): LoginFields | undefined {
  const inputs = allElements().filter(isOpenField);
  const isPassword = ({ type }: HTMLInputElement): boolean => type === 'password';
  const names = inputs.filter((input) => /^(?:text|email|tel)$/.test(input.type) && !OTHER_FIELD.test(describe(input)));
  const isNamed = (input: HTMLInputElement): boolean => NAME_FIELD.test(describe(input));

  const whole = inputs.filter(isPassword).flatMap((password): LoginFields[] => {
    const box = boxOf(password);
    if (inputs.some((input) => input !== password && isPassword(input) && holds(box, input))) return [];
    const before = names.filter((input) => holds(box, input) && inputs.indexOf(input) < inputs.indexOf(password));
    return [{ box, password, name: before.findLast(isNamed) ?? before.at(-1) }];
  });
  const firstSteps = names
    .filter(isNamed)
    .map((name): LoginFields => ({ name, box: boxOf(name) }))
    .filter(({ box, name }) => !inputs.some((input) => input !== name && holds(box, input)))
    .filter(({ box }) => !box.querySelector('textarea') && !box.closest('footer'));
  const isLogin = (fields: LoginFields): boolean => {
    const button = submitterOf(fields);
    const words = button ? wordsOn(button) : '';
    return !OTHER_FORM.test(words) || /(?:log|sign)[ -]?in/i.test(words);
  };
  const logins = whole.filter(isLogin);
  return (
    logins.find(({ password }) => password?.autocomplete !== 'new-password') ?? logins[0] ?? firstSteps.find(isLogin)
  );
}

export function submitterOf({ box, name, password }: LoginFields): HTMLElement | undefined {
  const { form } = password ?? name ?? {};
  const buttons = (allElements() as HTMLButtonElement[]).filter(
    (element) =>
      isButton(element) &&
      (holds(box, element) || (form && element.form === form)) &&
      isShown(element) &&
      !OTHER_BUTTON.test(wordsOn(element)),
  );
  const submitting = buttons.filter(({ type }) => /^(?:submit|image)$/.test(type));
  const saysSo = (button: Element): boolean => SUBMITS.test(wordsOn(button));
  return submitting.find(saysSo) ?? buttons.find(saysSo) ?? submitting.find(wordsOn) ?? buttons.findLast(wordsOn);
}

/** A field that a person could type in. Traps for bots, and hints for password managers, lie out of sight. */
function isOpenField(element: Element): element is HTMLInputElement {
  const typed =
    'input:not(:disabled,[type=checkbox i],[type=radio i],[aria-hidden=true],[readonly]:not([type=password i]))';
  if (!element.matches(typed) || isButton(element) || !isShown(element)) return false;
  const { width, height, right, bottom } = element.getBoundingClientRect();
  return width > 4 && height > 4 && right + scrollX > 0 && bottom + scrollY > 0;
}

function boxOf(input: HTMLInputElement): Element {
  if (input.form) return input.form;
  const buttons = allElements().filter(
    (element) => isButton(element) && isShown(element) && wordsOn(element) && !OTHER_BUTTON.test(wordsOn(element)),
  );
  let box: Element = input;
  for (let parent = drawnParent(box); parent; parent = drawnParent(box)) {
    box = parent;
    if (box.localName === 'form' || buttons.some((button) => holds(box, button))) break;
  }
  return box;
}

function holds(box: Element, element: Element): boolean {
  for (let at: Element | null = element; at; at = drawnParent(at)) if (at === box) return true;
  return false;
}
