import { allElements } from './dom.js';
import { isPainted } from './geometry.js';

const INDICATOR = [
  '[aria-busy=true]',
  'progress:not([value])',
  '[role=progressbar]:not([aria-valuenow])',
  ...[
    'skeleton',
    'spinner',
    'loader',
    'loading',
    'shimmer',
    'placeholder-glow',
    'animate-pulse',
    'animate-spin',
  ].flatMap((word) => [`[class*=${word} i]:not(html,body,img)`, `[id*=${word} i]`]),
].join();
/** A word for it, and the few that may follow: "Loading your orders…" */
const WORDS =
  /^(?:loading|fetching|please wait|one moment|just a moment|checking your browser|lädt|wird geladen|laden|chargement|cargando|carregando|caricamento|ładowanie|загрузка|加载中|読み込み中|로딩)(?:[ ,]+[\p{L} ]{1,30}(?=\.\.|…))?[\s.…!]*$/iu;
const LONGEST_WORDS = 60;

/** Whether the page shows a spinner, a skeleton or a word for waiting, or nothing at all. */
export function saysLoading(): boolean {
  const { body } = document;
  if (!body) return false;
  const elements = allElements(document, false);
  const isEmpty =
    !body.innerText.trim() &&
    !elements.some((element) => element.shadowRoot || element.matches('img,svg,canvas,video,iframe'));
  const saysSo = (element: Element): boolean => {
    const text = element.childElementCount === 0 ? (element.textContent ?? '') : '';
    return element.matches(INDICATOR) || (text.length < LONGEST_WORDS && WORDS.test(text.trim()));
  };
  return (
    isEmpty ||
    elements.some((element) => saysSo(element) && isPainted(element) && element.getBoundingClientRect().height > 0)
  );
}
