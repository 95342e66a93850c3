import { count } from '../../model/text.js';
import { number } from '../wording.js';
import { pageItems, problemCard } from './card.js';
import { createMatcher, type Filter, isActive } from './filter.js';
import { html } from './markup.js';
import { anchorOf, BATCH, type Card, fromRanges, type ReportData } from './model.js';

/** An element that the report is known to have. */
export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Runs in the report. It keeps only the problems on show in the document, so thousands cost no more than fifty. */
export class ProblemList {
  private readonly form = byId<HTMLFormElement>('filters');
  private readonly list = byId('cards');
  private readonly elements = new Map([...this.list.children].map((element) => [element.id, element as HTMLElement]));
  private readonly match: (filter: Filter) => Card[];
  private matches: Card[] = [];
  private page: number | undefined;
  /** A problem far down the list that a link asked for. It is shown alone. */
  private single: Card | undefined;

  constructor(private readonly data: ReportData) {
    this.match = createMatcher(data);
    this.form.addEventListener('submit', (event) => event.preventDefault());
    this.form.addEventListener('input', () => {
      this.single = undefined;
      this.refresh();
    });
    byId('more').addEventListener('click', () => this.showMore()[0]?.focus());
    byId('clear').addEventListener('click', () => {
      this.reset();
      this.form.querySelector('input')?.focus();
    });
    this.refresh();
  }

  showPage(page: number): void {
    this.reset(page);
  }

  /** Brings a problem into the document whatever the filters say. */
  reveal(anchor: string): HTMLElement | undefined {
    const index = this.data.cards.findIndex(({ id }) => anchorOf(id) === anchor);
    const card = this.data.cards[index];
    if (card && !this.elements.get(anchor)?.isConnected) this.reset(undefined, index < BATCH ? undefined : card);
    return this.elements.get(anchor);
  }

  /** Replaces the short list of pages that holds `button` with the whole one. */
  listAllPages(button: HTMLElement): void {
    const card = this.data.cards.find(({ id }) => id === button.dataset.allPages);
    const list = button.closest('ul');
    if (!card || !list) return;
    list.innerHTML = pageItems(fromRanges(card.pages), this.data).source;
    list.tabIndex = -1;
    list.focus({ preventScroll: true });
  }

  private reset(page?: number, single?: Card): void {
    this.form.reset();
    this.page = page;
    this.single = single;
    this.refresh();
  }

  private filter(): Filter {
    const fields = new FormData(this.form);
    const text = (name: string): string => String(fields.get(name) ?? '');
    const severities = fields.getAll('severity').map(String);
    return { search: text('search'), severities, check: text('check'), state: text('state'), page: this.page };
  }

  private refresh(): void {
    const filter = this.filter();
    const filtered = isActive(filter) || this.single !== undefined;
    this.matches = this.single ? [this.single] : this.match(filter);
    this.list.replaceChildren();
    this.showMore();
    const share = filtered && `${number(this.matches.length)} of `;
    const place = this.page !== undefined && html`, on <code translate="no">${this.data.paths[this.page]}</code>`;
    const ignored = this.matches.filter(({ state }) => state === 'ignored').length;
    const aside = ignored > 0 && ` (${number(ignored)} ignored)`;
    byId('showing').innerHTML = html`${share}${count(this.data.cards.length, 'problem')}${aside}${place}`.source;
    byId('clear').hidden = !filtered;
    byId('no-match').hidden = this.matches.length > 0;
  }

  private showMore(): HTMLElement[] {
    const shown = this.list.childElementCount;
    const batch = this.matches.slice(shown, shown + BATCH).map((card) => this.elementOf(card));
    this.list.append(...batch);
    const left = this.matches.length - shown - batch.length;
    byId('more').hidden = left === 0;
    byId('more').textContent = left > BATCH ? `Show ${BATCH} more of ${number(left)}` : `Show ${left} more`;
    return batch;
  }

  private elementOf(card: Card): HTMLElement {
    const known = this.elements.get(anchorOf(card.id));
    if (known) return known;
    const holder = document.createElement('div');
    holder.innerHTML = problemCard(card, this.data).source;
    const element = holder.firstElementChild as HTMLElement;
    this.elements.set(element.id, element);
    return element;
  }
}
