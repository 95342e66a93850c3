import type { SiteAddress } from '../model/site-address.js';
import type { PageOutline } from '../model/snapshot.js';
import { decodeSafely, isHashRoute, pageKey } from '../model/urls.js';

/** A page that answered, and where. */
export interface View {
  url: string;
  outline: PageOutline;
}

const NOT_FOUND = new RegExp(
  `^(?:(?:oops|sorry|whoops|uh oh)\\W*)?(?:${[
    '(?:error\\W*)?404(?:\\W*error)?',
    '(?:(?:error\\W*)?404\\W*(?:error\\W*)?)?(?:(?:this|that|the) )?(?:(?:page|post|article|product|file|content|route) )?(?:was |is )?(?:not found|(?:could not|couldn.t|cannot|can.t) be found|(?:does not|doesn.t) exist)(?:\\W*404)?',
    'we (?:could not|couldn.t|cannot|can.t) find (?:that|this|the) page.*',
    '(?:404\\W*)?(?:seite nicht gefunden|page (?:introuvable|non trouvée)|página no encontrada|página não encontrada|pagina non trovata|pagina niet gevonden)',
  ].join('|')})\\W*$`,
  'i',
);
/** A page with more text than this is an article about the error. */
const NOT_FOUND_TEXT_LENGTH = 2_000;
const MENTIONS_NOT_FOUND = /\b404\b|not found|(?:not|n.t) (?:exist|be found|find)/i;
const ABOUT_ERRORS = /404|not[-_]?found|error/i;
const HOME_PATH = /^\/(?:[a-z]{2}(?:-[a-z]{2})?\/?)?(?:(?:index|home|default)(?:\.\w+)?\/?)?$/i;
export const UNKNOWN_NAME = 'site-audit-no-such-page';

/** Whether the page's title or heading says that it was not found. */
export function saysNotFound({ url, outline }: View): boolean {
  const { pathname, hash } = new URL(url);
  return !ABOUT_ERRORS.test(pathname + hash) && hasNotFoundWording(outline);
}

function hasNotFoundWording({ title, heading, textLength }: PageOutline): boolean {
  const phrases = [title, heading, ...title.split(/\s+[|·•–—-]\s+/)];
  return textLength < NOT_FOUND_TEXT_LENGTH && phrases.some((phrase) => NOT_FOUND.test(phrase.trim()));
}

/** Knows a missing page that answers 200, by its wording or by comparing it with an address that cannot exist. */
export class Soft404Judge {
  private readonly unknownViews = new Map<string, Promise<View | undefined>>();

  /** `look` renders an address, and gives nothing where it does not answer with a page. */
  constructor(
    private readonly site: SiteAddress,
    private readonly look: (url: string) => Promise<View | undefined>,
  ) {}

  /** The evidence that `asked` is missing, if there is any. Without `compare`, only its wording is heeded. */
  async evidence(
    asked: string,
    view: View,
    compare: boolean,
  ): Promise<{ evidence: string; isLikeness?: boolean } | undefined> {
    const { pathname, hash } = new URL(asked);
    const isNamedAsError = ABOUT_ERRORS.test(pathname + hash);
    if (!isNamedAsError && hasNotFoundWording(view.outline)) return { evidence: 'it shows a not-found page' };
    if (!compare || isNamedAsError || this.isHome(asked)) return undefined;
    const unknown = await this.unknownView(asked);
    // Where unknown addresses redirect to a real page, that page and its folder are not missing.
    if (!unknown || (pageKey(unknown.url).startsWith(pageKey(asked)) && unknown.url !== this.unknownUrl(asked)))
      return undefined;
    if (!looksAlike(asked, view.outline, this.unknownUrl(asked), unknown.outline)) return undefined;
    const { text, media } = view.outline;
    const isPlain =
      text.length + media.length === 0 || (text.length < NOT_FOUND_TEXT_LENGTH && MENTIONS_NOT_FOUND.test(text));
    if (!isPlain && isDefaultView(asked, view.outline)) return undefined;
    return { evidence: 'it shows the same page as an address that does not exist', isLikeness: !isPlain };
  }

  private isHome(url: string): boolean {
    const { pathname, hash } = new URL(url);
    if (isHashRoute(hash)) return HOME_PATH.test(hash.replace(/^#!?\/?/, '/').replace(/\?.*/, ''));
    const place = (address: string): string => pageKey(address).replace(/\/?(?:[?#].*)?$/, '');
    return (
      HOME_PATH.test(pathname) ||
      place(url) === place(this.site.start) ||
      place(url) === place(new URL('.', this.site.start).href)
    );
  }

  private unknownUrl(like: string): string {
    const { hash } = new URL(like);
    if (!isHashRoute(hash)) return new URL(UNKNOWN_NAME, this.site.start).href;
    return new URL(`${/^#!?\/?/.exec(hash)?.[0]}${UNKNOWN_NAME}`, like).href;
  }

  private unknownView(like: string): Promise<View | undefined> {
    const url = this.unknownUrl(like);
    const view = this.unknownViews.get(url) ?? this.look(url);
    this.unknownViews.set(url, view);
    return view;
  }
}

export function looksAlike(url: string, page: PageOutline, otherUrl: string, other: PageOutline): boolean {
  return signature(url, page) === signature(otherUrl, other);
}

/** What a page shows, less the address that a not-found view may repeat. */
function signature(url: string, { title, heading, text, textLength, media }: PageOutline): string {
  const { pathname, hash } = new URL(url);
  const path = isHashRoute(hash) ? hash.replace(/^#!?/, '') : pathname;
  const shown = [path, decodeSafely(path)].reduce(
    (rest, echo) => rest.replaceAll(echo, ''),
    [title, heading, text].join('\n'),
  );
  return JSON.stringify([shown, textLength > text.length ? textLength : 0, media]);
}

/** A router may show one of its views for every address that it does not know. That view is named like its route, or comes first. */
function isDefaultView(url: string, { title, heading, firstRoute }: PageOutline): boolean {
  const { pathname, hash } = new URL(url);
  const route = decodeSafely(isHashRoute(hash) ? hash : pathname).replace(/\?.*|\/$/g, '');
  const name = (route.split('/').pop() ?? '').replace(/[-_]/g, ' ').toLowerCase();
  return (
    hash === firstRoute ||
    [heading, ...title.split(/\s+[|·•–—-]\s+/)].some((phrase) => name !== '' && phrase.toLowerCase() === name)
  );
}
