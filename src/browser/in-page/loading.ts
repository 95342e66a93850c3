import { allElements } from './dom.js';
import { isPainted } from './geometry.js';
import { namesOf } from './names.js';

const BUSY = '[aria-busy=true],progress:not([value]),[role=progressbar]:not([aria-valuenow])';
/** As a word of a class or an id: `CardSkeleton` and `page-loader`, but not `uploader`. */
const NAME =
  /(?:^|[^a-z])(?:(?:pre)?loader|loading|spinner|skeleton|shimmer|placeholder-glow|animate-(?:pulse|spin))(?![a-z])/;
/** A word for it, and the few that may follow: "Loading your orders…" */
const WORDS =
  /^(?:loading|fetching|please wait|one moment|just a moment|checking your browser|lädt|wird geladen|laden|chargement|cargando|carregando|caricamento|ładowanie|загрузка|加载中|読み込み中|로딩)(?:[ ,]+[\p{L} ]{1,30}(?=\.\.|…))?[\s.…!]*$/iu;
const LONGEST_WORDS = 60;

/** A spinner, a skeleton or a word for waiting. */
export function isLoadingSign(element: Element): boolean {
  const { childElementCount, localName } = element;
  if (element.matches(BUSY)) return true;
  // A section of a manual may be named so too, and has more to say.
  const isNamed = NAME.test(namesOf(element)) && !/^(?:img|a|h\d)$/.test(localName);
  const text = isNamed || childElementCount === 0 ? (element.textContent ?? '').trim() : undefined;
  return text !== undefined && text.length < LONGEST_WORDS && (isNamed || WORDS.test(text));
}

/** Whether the page shows a spinner, a skeleton or a word for waiting, or nothing at all. */
export function saysLoading(): boolean {
  const { body } = document;
  if (!body) return false;
  const elements = allElements(document, false);
  const isEmpty =
    !body.innerText.trim() &&
    !elements.some((element) => element.shadowRoot || element.matches('img,svg,canvas,video,iframe'));
  return (
    isEmpty ||
    elements.some(
      (element) => isLoadingSign(element) && isPainted(element) && element.getBoundingClientRect().height > 0,
    )
  );
}
