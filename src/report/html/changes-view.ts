import { LIMITS } from '../../model/limits.js';
import type { BeforeAndAfter, Picture } from '../../model/pictures.js';
import type { Addresses } from '../addresses.js';
import { number } from '../wording.js';
import { pageLink } from './card.js';
import { html, type Markup } from './markup.js';
import { textChanges } from './text-changes.js';

/** "What changed". Each picture stands once, and the stylesheet lays a pair side by side or one over the other. */

const SIZES = ['Desktop', 'Phone'];

function side(name: 'Before' | 'After', path: string, { dataUrl, width, height }: Picture): Markup {
  return html`<div class="side ${name.toLowerCase()}"><img src="${dataUrl}" width="${width}" height="${height}" alt="${name}: ${path} at ${width} px"></div>`;
}

function stage(path: string, after: Picture, before: Picture | undefined, size: number): Markup {
  const label = `${path} at ${after.width} px`;
  return html`<div class="stage ${before ? 'paired' : 'single'}" data-size="${size}" ${(before?.isCut || after.isCut) && 'data-cut'} style="--width:${after.width}px">
    <p class="labels" aria-hidden="true">${before && html`<span>Before</span>`}<span>After</span></p>
    ${before && html`<input type="range" min="0" max="100" step="2" value="50" aria-label="Before to after, ${label}">`}
    <div class="panes" tabindex="0" role="group" aria-label="Pictures of ${label}">
      <div class="sides">${before && side('Before', path, before)}${side('After', path, after)}</div>
    </div>
    <p class="aside"><span class="regions"></span> ${after.isCut && `The first ${number(after.height)} px of the page.`}</p>
  </div>`;
}

function change({ url, before, after, isAdded }: BeforeAndAfter, addresses: Addresses): Markup {
  const path = addresses.label(url);
  const earlier = ({ width }: Picture): Picture | undefined =>
    before?.pictures.find((picture) => picture.width === width);
  const isTextCut = before?.isTextCut || after.isTextCut;
  // Where a long text is cut, its end moves with every edit above.
  const [old, now] = isTextCut && before ? toSharedEnd(before.text, after.text) : [before?.text ?? '', after.text];
  return html`<article class="card change" translate="no">
    <h3>${pageLink(path, addresses.publicOrigin)} <span class="tag">${isAdded ? 'Added' : 'Changed'}</span></h3>
    ${!before && !isAdded && html`<p class="aside">The baseline has no picture of this page. With <code>baseline-url</code> or <code>baseline-dir</code>, every page has one.</p>`}
    ${after.pictures.map((picture, size) => stage(path, picture, earlier(picture), size))}
    ${(before || isAdded) && textChanges(old, now)}
    ${before && isTextCut && html`<p class="aside">Only the first ${number(LIMITS.pictureText)} characters were compared.</p>`}
  </article>`;
}

function toSharedEnd(before: string, after: string): [string, string] {
  const [old, now] = [before.split('\n'), after.split('\n')];
  const last = now.findLast((line) => line.length > 30 && old.includes(line));
  const upTo = (lines: string[]): string => lines.slice(0, last ? lines.lastIndexOf(last) : undefined).join('\n');
  return [upTo(old), upTo(now)];
}

function choice(legend: string, name: string, labels: string[]): Markup {
  return html`<div class="chips" role="radiogroup" aria-label="${legend}">${labels.map(
    (label, index) =>
      html`<label class="chip"><input type="radio" name="${name}" value="${index}" ${index === 0 && 'checked'}>${label}</label>`,
  )}</div>`;
}

export function changesView(changes: BeforeAndAfter[], addresses: Addresses): Markup {
  const hasPhone = changes.every(({ after }) => after.pictures.length > 1);
  return html`<p class="aside">How the changed pages look, before and after. Nothing here fails the run.</p>
    <div class="tools info">
      ${hasPhone && choice('Width', 'size', SIZES)}
      ${choice('Layout', 'slider', ['Side by side', 'Slider'])}
      <label class="chip"><input type="checkbox" name="marks" checked>Mark differences</label>
    </div>
    ${changes.map((entry) => change(entry, addresses))}`;
}

export const CHANGES_STYLES = `
.tools { display: flex; flex-wrap: wrap; gap: .5rem 1.25rem; margin-bottom: .8rem; }
html:not(.scripted) .tools, .stage input, #changes:has([name=marks]:not(:checked)) .mark { display: none; }
.scripted #changes:has([name=size][value="0"]:checked) [data-size="1"], .scripted #changes:has([name=size][value="1"]:checked) [data-size="0"] { display: none; }
.change { margin-bottom: .8rem; padding: 1rem 1.25rem .75rem; }
.change h3 { font-size: 1.1rem; }
.change .aside { margin: .3rem 0; font-size: .8125rem; }
.stage { --split: 50%; max-width: var(--width); margin: .5rem auto 0; }
.paired { max-width: calc(2 * var(--width) + .75rem); }
.labels, .sides { display: grid; grid-auto-columns: minmax(0, 1fr); grid-auto-flow: column; align-items: start; gap: .75rem; }
.labels { margin-bottom: .25rem; color: var(--muted); font-size: .8125rem; font-weight: 600; }
.panes { max-height: min(34rem, 70vh); overflow-y: auto; border: 1px solid var(--line); border-radius: .5rem; background: var(--well); scrollbar-width: thin; }
.side { position: relative; }
.side img { display: block; width: 100%; height: auto; }
.mark { position: absolute; border: 2px solid #e11d48; border-radius: 3px; background: #e11d4814; box-shadow: 0 0 0 1px #fff; }
#changes:has([name=slider][value="1"]:checked) .paired {
  max-width: var(--width);
  input { display: block; width: 100%; height: 1.5rem; margin-bottom: .25rem; accent-color: var(--accent); }
  .labels :last-child { text-align: right; }
  .sides { position: relative; }
  .side { grid-area: 1 / 1; }
  .before { clip-path: inset(0 calc(100% - var(--split)) 0 0); }
  .after { clip-path: inset(0 0 0 var(--split)); }
  .sides::after { content: ""; position: absolute; inset: 0 auto 0 calc(var(--split) - 1px); width: 2px; background: var(--accent); }
}
.text li { display: grid; grid-template-columns: 5rem minmax(0, 1fr); align-items: baseline; justify-items: start; gap: .5rem; padding: .2rem 0; }
ins { background: var(--green-wash); color: var(--green); }
del { background: var(--red-wash); color: var(--red); }
@media (max-width: 30rem) {
  .change { padding-inline: .75rem; }
  .labels, .sides { gap: .4rem; }
  .text li { display: block; }
}`;
