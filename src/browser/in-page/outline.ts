import { OUTLINE_TEXT_LENGTH, type PageOutline } from '../../model/snapshot.js';
import { allElements, isShown, tidy } from './dom.js';

export function outline(): PageOutline {
  const elements = allElements(document, false);
  const shadowText = elements.flatMap(({ shadowRoot }) => [...(shadowRoot?.children ?? [])].filter(isShown));
  const parts = [document.body, ...shadowText] as (HTMLElement | null)[];
  const text = parts
    .map((part) => part?.innerText ?? '')
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
  const named = (tag: string): Element[] => elements.filter(({ localName }) => localName === tag);
  const heading = named('h1').find(isShown) ?? named('h2').find(isShown);
  return {
    title: tidy(document.querySelector('head title')?.textContent, 300),
    heading: tidy(heading?.textContent, 300),
    text: text.slice(0, OUTLINE_TEXT_LENGTH),
    textLength: text.length,
    media: [...document.querySelectorAll('img,iframe,frame,video')]
      .slice(0, 20)
      .map((media) => tidy(media.getAttribute('src'), 200)),
    hasPasswordField: named('input').some((input) => input.matches('[type=password i]') && isShown(input)),
    hasScripts: named('script').some((script) => !/json|template/i.test(script.getAttribute('type') ?? '')),
    firstRoute: document.querySelector<HTMLAnchorElement>('a[href^="#/"]:not([href="#/"]),a[href^="#!"]')?.hash,
    // A fragment cannot reach into a shadow root, but components that hold ids there scroll to them by script.
    anchors: elements.flatMap((element) =>
      [element.getAttribute('id'), element.localName === 'a' && element.getAttribute('name')].filter(
        (name): name is string => Boolean(name),
      ),
    ),
  };
}

/** Where the page is now, where a meta refresh would send it, how large it is, and what may move it. */
export function whereabouts(): {
  url: string;
  base: string;
  refresh: string;
  elements: number;
  mayRunScripts: boolean;
  followsScrolling: boolean;
} {
  const refresh = [...document.querySelectorAll('meta[http-equiv=refresh i]')].find(
    (meta) => !meta.closest('noscript'),
  );
  return {
    url: location.href,
    base: document.baseURI,
    refresh: refresh?.getAttribute('content') ?? '',
    elements: document.getElementsByTagName('*').length,
    followsScrolling: document.getAnimations().some(({ timeline }) => timeline !== document.timeline),
    mayRunScripts:
      document.querySelector('script,iframe,frame,object,embed,[onload],[onerror],[onpagehide],[onunload]') !== null,
  };
}

export function storedItems(): { name: string; value: string }[] {
  try {
    const names = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? '');
    return names.map((name) => ({ name, value: localStorage.getItem(name) ?? '' }));
  } catch {
    // A sandboxed page has no storage.
    return [];
  }
}
