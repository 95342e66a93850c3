import { allElements, isShown, tidy } from '../../in-page/dom.js';
import { describe, findForm, isButton, type LoginFields, submitterOf, wordsOn } from './form.js';

export interface LoginView {
  url: string;
  asksName: boolean;
  asksPassword: boolean;
  asksCode: boolean;
  /** Where the form would be sent. */
  action?: string;
  /** `puzzle`: a person must solve it. `unseen`: it may let a browser through. */
  captcha?: 'puzzle' | 'unseen';
  /** The addresses of the frames that are large enough to hold a form. */
  frames: string[];
  /** The form's button is turned off, as while it is being sent. */
  isBusy: boolean;
  /** What is marked as an error or an alert. */
  alerts: string[];
  lines: string[];
}

const CODE_FIELD =
  /one-time-code|(?:\b|_)(?:t?otp|2fa|mfa)|two.?factor|(?:verification|security|auth\w*|\d.digit|login|sms).?code|authenticator/i;
const CODE_PAGE =
  /two.(?:factor|step)|multi.factor|\b2fa\b|(?:verification|one.time|\d.digit|security) (?:pass)?code|authenticator|security key|check your (?:e-?mail|inbox|phone)|approve (?:the|this) (?:sign|log|request)/i;
const PUZZLE =
  '.g-recaptcha:not([data-size=invisible],button,input),.h-captcha:not([data-size=invisible],button,input),' +
  'input[name*=captcha i]:not([type=hidden]),iframe[src*="recaptcha"][src*="anchor"]:not([src*="size=invisible"])';
const ANY_CAPTCHA = '[class*=captcha i],[name*=captcha i],[src*=captcha i],.cf-turnstile,[src*="/turnstile/"]';
const ALERT =
  '[role=alert],[aria-live=assertive],[class*=error i],[id*=error i],[class*=alert i],[class*=danger i],[class*=flash i]';
const OPENER =
  /^(?:(?:log|sign)[ -]?in|(?:(?:log|sign)[ -]?in|continue|enter) (?:with|using) (?:an? |your )?(?:e-?mail|password|username)\b.*|use (?:a |your )?password.*)$/i;
/** A page with more text than this has more to say than a request for a code. */
const SHORT_PAGE = 600;
const MOST_LINES = 300;
const FORM_FRAME_HEIGHT = 100;

export function look(): LoginView {
  const elements = allElements();
  const shown = elements.filter(isShown);
  const form = findForm();
  const text = document.body?.innerText ?? '';
  const fields = shown.filter((element) => element.matches('input:not([type=hidden i],[type=checkbox i])'));
  const hasCodeField = fields.some((field) => CODE_FIELD.test(describe(field as HTMLInputElement)));
  // A page of the site that advises a second factor has a menu.
  const isCodePage =
    text.length < SHORT_PAGE && CODE_PAGE.test(text) && shown.filter(({ localName }) => localName === 'a').length < 4;
  const alerts = shown.filter((element) => element.matches(ALERT)).map((element) => (element as HTMLElement).innerText);
  const hasCaptcha = elements.some((element) => element.matches(ANY_CAPTCHA));
  return {
    url: location.href,
    asksName: form?.name !== undefined,
    asksPassword: form?.password !== undefined,
    asksCode: (hasCodeField || isCodePage) && !form?.password,
    action: form && actionOf(form),
    captcha: shown.some((element) => element.matches(PUZZLE)) ? 'puzzle' : hasCaptcha ? 'unseen' : undefined,
    frames: shown.flatMap((element) =>
      element.localName === 'iframe' && element.clientHeight >= FORM_FRAME_HEIGHT
        ? (element as HTMLIFrameElement).src
        : [],
    ),
    isBusy:
      form !== undefined && submitterOf(form)?.matches(':disabled,[aria-disabled=true],[aria-busy=true]') === true,
    alerts: alerts
      .filter((alert) => alert?.trim() && alert.length < SHORT_PAGE)
      .map((alert) => tidy(alert, SHORT_PAGE)),
    lines: text
      .split('\n')
      .map((line) => tidy(line, SHORT_PAGE))
      .filter(Boolean)
      .slice(0, MOST_LINES),
  };
}

/** Clicks what stands before the form on some login pages, such as "Continue with email". Says whether there was one. */
export function openForm(): boolean {
  const openers = allElements().filter(
    (element) =>
      (isButton(element) || element.matches('a,summary')) && isShown(element) && OPENER.test(wordsOn(element)),
  );
  const opener = openers.find((element) => /mail|password|username/i.test(wordsOn(element))) ?? openers[0];
  (opener as HTMLElement | undefined)?.click();
  return opener !== undefined;
}

/** The origin is checked here, since the page may have been replaced on the call's way to it. */
export function fill(origin: string, field: 'name' | 'password', value: string): boolean {
  const input = location.origin === origin ? findForm()?.[field] : undefined;
  if (!input) return false;
  input.focus();
  input.select();
  // As typing does, and as every framework hears it.
  if (input.matches(':focus')) input.ownerDocument.execCommand('insertText', false, value);
  if (input.value !== value) {
    input.value = value;
    input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  }
  input.dispatchEvent(new KeyboardEvent('keyup', { bubbles: true, composed: true }));
  input.blur();
  return true;
}

/** `enter`: it has no button, and its last field now has the focus. Otherwise the browser's objection to it, if any. */
export function submit(): 'clicked' | 'enter' | { objection: string } {
  const form = findForm();
  const button = form && submitterOf(form);
  const last = form?.password ?? form?.name;
  const isChecked = last?.form && !last.form.noValidate && !button?.hasAttribute('formnovalidate');
  const invalid = isChecked ? last.form?.querySelector<HTMLInputElement>(':is(input,select,textarea):invalid') : null;
  if (invalid) return { objection: `${invalid.name || invalid.type}: ${invalid.validationMessage}` };
  if (button) button.click();
  else last?.focus();
  return button ? 'clicked' : 'enter';
}

function actionOf(fields: LoginFields): string | undefined {
  const { form } = fields.password ?? fields.name ?? {};
  // A field named "action" hides the form's property.
  const action = submitterOf(fields)?.getAttribute('formaction') ?? form?.getAttribute('action');
  return action && URL.canParse(action, form?.baseURI) ? new URL(action, form?.baseURI).href : undefined;
}
