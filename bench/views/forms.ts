import { addScript, addStyle, append, type Subject } from '../wrecks/mutation.js';

export const RANGE_PX = 100;

/** Makes the page scroll sideways in windows from `from` px wide to `to` px, and in no others. */
type Form = (subject: Subject, from: number, to: number) => void;

const BOX = '<div class="offer">This week only</div>';

function withBox(subject: Subject, css: string, box = BOX): void {
  append(subject, box);
  addStyle(subject, css);
}

export const FORMS: Record<string, Form> = {
  "the site's own content": (subject, from, to) =>
    addStyle(subject, `@media (min-width:${from}px) and (max-width:${to}px){${subject.site.content}{min-width:130vw}}`),
  'range syntax in em': (subject, from, to) =>
    withBox(subject, `@media (${from / 16}em <= width <= ${to / 16}em){.offer{width:130vw}}`),
  'a fixed width above a breakpoint': (subject, from, to) =>
    withBox(subject, `@media (min-width:${from}px){.offer{position:absolute;left:0;width:${to + 1}px}}`),
  'a container query': (subject, from, to) =>
    withBox(
      subject,
      `.offers{container-type:inline-size;width:50vw}@container (${from / 2}px <= width <= ${to / 2}px){.offer{width:130vw}}`,
      `<div class="offers">${BOX}</div>`,
    ),
  matchMedia: (subject, from, to) => {
    withBox(subject, '.offer.wide{width:130vw}');
    addScript(
      subject,
      `const query = matchMedia('(min-width:${from}px) and (max-width:${to}px)');
      (query.onchange = () => document.querySelector('.offer')?.classList.toggle('wide', query.matches))();`,
    );
  },
};
