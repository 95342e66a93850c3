import { ignoreEntry } from '../wording.js';
import { setUpChanges } from './before-and-after.js';
import type { ReportData } from './model.js';
import { byId, ProblemList } from './problem-list.js';

/** The script of report.html. */

const COPIED_MS = 2000;

const data: ReportData = JSON.parse(byId('data').textContent ?? '');
const problems = data.cards.length > 0 ? new ProblemList(data) : undefined;

function showView(id: string): void {
  for (const view of document.querySelectorAll<HTMLElement>('.view')) view.hidden = view.id !== id;
  for (const tab of document.querySelectorAll<HTMLAnchorElement>('nav a')) {
    if (tab.hash === `#${id}`) tab.setAttribute('aria-current', 'page');
    else tab.removeAttribute('aria-current');
  }
}

/** The address names a view or a problem, so both can be shared, and the back button works. */
function followAddress(): void {
  const target = location.hash.slice(1);
  showView(document.getElementById(target)?.classList.contains('view') ? target : 'problems');
  document.querySelector('.linked')?.classList.remove('linked');
  const card = problems?.reveal(target);
  card?.classList.add('linked');
  card?.scrollIntoView();
  card?.focus({ preventScroll: true });
}

function showProblemsOfPage(button: HTMLElement): void {
  problems?.showPage(Number(button.dataset.page));
  showView('problems');
  location.hash = 'problems';
  byId('clear').focus();
}

function zoom(button: HTMLElement): void {
  const dialog = byId<HTMLDialogElement>('zoom');
  dialog.querySelector('img')?.remove();
  dialog.append(button.querySelector('img')?.cloneNode() ?? '');
  dialog.showModal();
}

async function copyIgnoreEntry(button: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(`${ignoreEntry(button.dataset.copy ?? '')}\n`);
    button.textContent = 'Copied';
  } catch {
    // A sandboxed or plain-http page has no clipboard.
    getSelection()?.selectAllChildren(button.previousElementSibling ?? button);
    button.textContent = 'Selected: copy it now';
  }
  setTimeout(() => {
    button.textContent = 'Copy the entry';
  }, COPIED_MS);
}

function setUpTheme(): void {
  const button = byId('theme');
  const root = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = (): boolean => (root.dataset.theme ? root.dataset.theme === 'dark' : system.matches);
  const showState = (): void => button.setAttribute('aria-pressed', String(isDark()));
  button.addEventListener('click', () => {
    root.dataset.theme = isDark() ? 'light' : 'dark';
    showState();
  });
  system.addEventListener('change', showState);
  showState();
}

const ACTIONS: Record<string, (element: HTMLElement) => unknown> = {
  '[data-page]': showProblemsOfPage,
  '[data-all-pages]': (button) => problems?.listAllPages(button),
  '[data-zoom]': zoom,
  '[data-copy]': copyIgnoreEntry,
  '#zoom': (dialog) => (dialog as HTMLDialogElement).close(),
};

document.addEventListener('click', ({ target }) => {
  for (const [selector, act] of Object.entries(ACTIONS)) {
    const element = target instanceof Element && target.closest<HTMLElement>(selector);
    if (element) act(element);
  }
});
addEventListener('hashchange', followAddress);
document.documentElement.classList.add('scripted');
setUpTheme();
setUpChanges();
followAddress();
