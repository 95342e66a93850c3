import type { Checkout } from '../changes/pull-requests.js';
import type { WreckSite } from './sites.js';

export interface Subject {
  site: WreckSite;
  checkout: Checkout;
  /** The file of the one page that a local change touches. */
  page: string;
  /** That page or every page, by lot, for a change that can be either. */
  pages: string[];
  random(): number;
}

export interface Mutation {
  /** For a wreck: the rules that name it. */
  rules?: string[];
  appliesTo?(site: WreckSite): boolean;
  apply(subject: Subject): void;
}

export function edit({ checkout }: Subject, pages: string[], change: (html: string) => string): void {
  for (const page of pages) checkout.write(page, change(checkout.read(page)));
}

export function addStyle(subject: Subject, css: string, pages = subject.pages): void {
  edit(subject, pages, (html) => html.replace('</head>', () => `<style>${css}</style></head>`));
}

/** Runs once a framework has drawn and hydrated the page, with `content` as its content's element. */
export function addScript(subject: Subject, code: string, pages = subject.pages): void {
  const script = `<script>addEventListener('load', () => { const run = () => { const content = document.querySelector(${JSON.stringify(subject.site.content)}); if (content) { ${code} } else setTimeout(run, 50); }; setTimeout(run, 600); })</script>`;
  edit(subject, pages, (html) => html.replace('</head>', () => `${script}</head>`));
}

export function replaceContent(subject: Subject, markup: string, pages = subject.pages): void {
  addScript(subject, `content.innerHTML = ${JSON.stringify(markup).replaceAll('</', '<\\/')};`, pages);
}

export function append(subject: Subject, markup: string, pages = subject.pages): void {
  addScript(subject, `document.body.insertAdjacentHTML('beforeend', ${JSON.stringify(markup)});`, pages);
}
