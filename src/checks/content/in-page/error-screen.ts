import { drawnParent, styleOf, tidy } from '../../../browser/in-page/dom.js';
import { isPainted } from '../../../browser/in-page/geometry.js';
import { namesOf } from '../../../browser/in-page/names.js';
import { lengthOf, ofKind, type Substance, screenShare } from '../../../browser/in-page/substance.js';
import { APOLOGY, ERROR_ADDRESS, RETRY, STACK_FRAME } from './error-words.js';
import type { Sighted } from './wreck.js';

/** What frameworks and servers draw for an error. It looks the same in every language. */
const OWN_VIEWS: [name: string, selector: string][] = [
  ['Vite', 'vite-error-overlay'],
  ['webpack', '#webpack-dev-server-client-overlay'],
  ['Next.js', '[data-nextjs-dialog-overlay],[data-nextjs-dialog]'],
  ['Nuxt', 'nuxt-error-overlay'],
  ['Blazor', '#blazor-error-ui,.blazor-error-boundary'],
  ['Streamlit', '[data-testid=stException]'],
  ['Django', 'body:has(#traceback,#requestinfo) > #summary .exception_value'],
  ['Werkzeug', 'body > .debugger .traceback'],
  ['Whoops', 'body > .Whoops.container'],
  ['Symfony', 'body > .exception-summary,.sf-reset .exception-summary'],
  ['Rails', '#Application-Trace,#Application-Trace-0'],
  ['ASP.NET', '#stackpage'],
  ['Xdebug', 'table.xdebug-error:is(.xe-fatal-error,.xe-uncaught-exception,.xe-parse-error)'],
];
const BOUNDARY_NAME = /(?:error|crash)[-_]*(?:boundary|fallback|page|screen|view)|(?:app|global|fatal|next)[-_]*error/;
const DANGER_NAME = /error|danger|destructive|critical|fail/;
/** With more to say than this, a page is an article about errors. */
const MOST_TEXT = 500;

export function frameworkView(): Sighted | undefined {
  const roots = [
    document,
    ...[...document.querySelectorAll('nextjs-portal')].flatMap(({ shadowRoot }) => shadowRoot ?? []),
  ];
  const all = OWN_VIEWS.map(([, selector]) => selector).join();
  const element = roots
    .flatMap((root) => [...root.querySelectorAll(all)])
    .find((view) => isPainted(view) && (view.shadowRoot !== null || view.getBoundingClientRect().height > 0));
  const [name] = OWN_VIEWS.find(([, selector]) => element?.matches(selector)) ?? [];
  if (!element || !name) return undefined;
  const message = element.shadowRoot?.querySelector('.message-body,.message') ?? element;
  return { kind: 'framework', element, detail: name, text: tidy((message as HTMLElement).innerText, 160) };
}

/** `hasLoggedError`: a script has thrown, or has logged an `Error`, as boundaries do. */
export function errorScreen({ lines, exhibits, isAmple }: Substance, hasLoggedError: boolean): Sighted | undefined {
  const [first] = lines;
  if (!first || ERROR_ADDRESS.test(location.pathname + location.hash)) return undefined;
  const trace = lines.filter(
    ({ text, owner }) =>
      STACK_FRAME.test(text) &&
      !owner.closest('[class*=highlight],[class*=language-],[class*=listing],figure,pre > code'),
  );
  const rest = lines.filter((line) => !trace.includes(line));
  const frames = trace.flatMap(({ text }) => text.match(new RegExp(STACK_FRAME, 'g')) ?? []);
  const text = tidy(lines.map((line) => line.text).join(' '), 160);
  const hasOwnTitle = ofKind(rest, 'heading').some(
    (line) => !APOLOGY.test(line.text) && !/error|exception/i.test(line.text),
  );
  const isFatal = /^(?:Fatal|Parse) error ?: .* on line \d+/.test(
    lines
      .slice(0, 6)
      .map((line) => line.text)
      .join(' '),
  );
  if (isFatal || (frames.length >= 2 && lengthOf(rest) < (hasOwnTitle ? 60 : MOST_TEXT)))
    return { kind: 'trace', element: trace[0]?.owner ?? first.owner, text };
  if (
    isAmple ||
    lengthOf(lines) > MOST_TEXT ||
    exhibits.some((exhibit) => exhibit.matches('input,textarea,canvas,video,iframe') || screenShare(exhibit) > 0.4)
  )
    return undefined;

  const apology = ofKind(lines, 'heading', 'prose').find((line) => APOLOGY.test(line.text));
  // The page's title may stand above the boundary.
  const body = lines.length > 1 && first.kind === 'heading' && first !== apology ? lines.slice(1) : lines;
  const holders = ancestorsOf(body[0]?.owner).filter(
    (holder) => lengthOf(body.filter(({ owner }) => holder.contains(owner))) >= 0.7 * lengthOf(body),
  );
  const isAlert = holders.some((holder) => holder.matches('[role=alert],[aria-live=assertive]'));
  const isDanger =
    holders.some((holder) => DANGER_NAME.test(namesOf(holder))) || body.some(({ owner }) => isRed(owner));
  const isLeadingApology = apology !== undefined && body.indexOf(apology) <= 1 && ofKind(body, 'heading').length <= 2;
  const offersRetry = ofKind(lines, 'control').some(
    ({ text: label, owner }) =>
      RETRY.test(label) || /reload\(/.test(owner.closest('[onclick]')?.getAttribute('onclick') ?? ''),
  );
  const signs = [
    isLeadingApology,
    // As all that a page has to say.
    isLeadingApology && lengthOf(body) < 200 && !lines.some(({ owner }) => owner.closest('article')),
    holders.some((holder) => BOUNDARY_NAME.test(namesOf(holder))),
    isAlert || isDanger,
    offersRetry,
    hasLoggedError,
    ofKind(lines, 'heading').some((line) => /^5\d\d$/.test(line.text)),
  ];
  const isNotice = !isLeadingApology && holders.some((holder) => /info|success|empty/.test(namesOf(holder)));
  return signs.filter(Boolean).length >= 2 && !isNotice
    ? { kind: 'apology', element: holders[0] ?? first.owner, text }
    : undefined;
}

function ancestorsOf(element: Element | null | undefined): Element[] {
  return element ? [element, ...ancestorsOf(drawnParent(element))] : [];
}

function isRed(element: Element): boolean {
  const [red = 0, green = 0, blue = 0] = /^rgb/.test(styleOf(element).color)
    ? (styleOf(element).color.match(/\d+/g) ?? []).map(Number)
    : [];
  return !element.closest('a,button,h1') && red > 150 && green < red * 0.35 && blue < red * 0.35;
}
