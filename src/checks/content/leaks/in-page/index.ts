import { Describer } from '../../../../browser/in-page/describe.js';
import { allElements, documentsOf, type Root } from '../../../../browser/in-page/dom.js';
import { isMarked } from '../../../../browser/in-page/selector.js';
import { LIMITS } from '../../../../model/limits.js';
import { addressLeaks } from './addresses.js';
import { type Leak, RULE_OF } from './leak.js';
import { headLines, type PageLine, suspectLines } from './lines.js';
import { isNamedAfter, settingOf } from './setting.js';
import { isLeak, type LeakMatch, sightingsIn } from './signs/index.js';
import { standsAlone } from './signs/sign.js';
import { swallowedWords } from './swallowed.js';

type Found = [leak: Omit<Leak, 'element'>, element: Element];

const CONTEXT = 60;
const told = new Set<string>();
const toldOfRule = new Map<string, number>();

/** The leaks that show now, and that no earlier call returned. */
export function newLeaks(): { leaks: Leak[]; isCut: boolean } {
  const elements = allElements();
  const roots = [...documentsOf(elements), ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  let { found, isCut } = textLeaks(roots);
  const describer = new Describer();
  const leaks: Leak[] = [];
  for (const [leak, element] of [
    ...found,
    ...swallowedWords(elements),
    ...roots.flatMap((root) => [...addressLeaks(root)]),
  ]) {
    const key = JSON.stringify([leak, element.localName, element.getAttribute('class'), isMarked(element)]);
    if (told.has(key)) continue;
    const rule = RULE_OF[leak.kind];
    const rank = toldOfRule.get(rule) ?? 0;
    isCut ||= rank >= LIMITS.leaksPerPage;
    if (rank >= LIMITS.leaksPerPage) continue;
    told.add(key);
    toldOfRule.set(rule, rank + 1);
    leaks.push({ ...leak, element: leak.place === 'title' ? undefined : describer.describe(element, rule) });
  }
  return { leaks, isCut };
}

function textLeaks(roots: Root[]): { found: Found[]; isCut: boolean } {
  const samples: string[] = [];
  const seen: [LeakMatch, PageLine][] = [];
  let lines = 0;
  for (const source of [headLines(), ...roots.map((root) => suspectLines(root, samples))]) {
    for (const line of source) {
      if (++lines > LIMITS.suspectTexts) break;
      for (const sighting of sightingsIn(line))
        if (belongsTo(sighting, line)) seen.push([weighed(sighting, line), line]);
    }
  }
  const isCut = lines > LIMITS.suspectTexts;
  if (seen.length === 0) return { found: [], isCut };
  const sightings = seen.map(([sighting]) => sighting);
  const setting = settingOf(roots, samples, sightings);
  const found = seen.filter(([sighting]) => isLeak(sighting, setting)).map(toFound);
  return { found: withoutEchoes(found), isCut };
}

/** A line takes in its neighbours, which answer for their own text. A field may hold any markup that was typed there. */
function belongsTo(sighting: LeakMatch, { own, place }: PageLine): boolean {
  if (place === 'field') return sighting.kind === 'value' || sighting.kind === 'misread';
  const { text } = sighting;
  return own === undefined || own.includes(text) || text.startsWith(own.slice(own.lastIndexOf(text.slice(0, 2))));
}

function weighed(sighting: LeakMatch, line: PageLine): LeakMatch {
  const isTerm = line.own === sighting.text && line.element.matches('em,i,dfn,q,cite') && !standsAlone(sighting);
  return isNamedAfter(sighting, line) || (isTerm && sighting.strength !== 'sure')
    ? { ...sighting, strength: 'mention' }
    : sighting;
}

function toFound([{ kind, text, before, after, strength, aspect }, { place, element }]: [LeakMatch, PageLine]): Found {
  // Whole words alone, since the piece of a secret would not be known for one.
  const context = {
    before: before.length > CONTEXT ? before.slice(-CONTEXT).replace(/^\S*\s?/, '…') : before,
    after: after.length > CONTEXT ? after.slice(0, CONTEXT).replace(/\s?\S*$/, '…') : after,
  };
  const charset = RULE_OF[kind] === 'content/encoding' ? element.ownerDocument.characterSet : undefined;
  const mayBeWord = strength !== 'sure' && /^(?:undefined|null)$/.test(text);
  return [{ kind, text, ...context, place, charset, mayBeWord, aspect }, element.closest('select') ?? element];
}

/** An element that shows several marks of one kind has one fault. So has a page that is read in the wrong character set. */
function withoutEchoes(found: Found[]): Found[] {
  const kindsOf = new Map<Node, Set<string>>();
  // What can be pointed at comes first.
  const ordered = found.toSorted(([a], [b]) => Number(a.place !== 'text') - Number(b.place !== 'text'));
  return ordered.filter(([{ kind, text, charset }, element]) => {
    const isWholePage = kind === 'misread' && charset !== 'UTF-8' && !isMarked(element);
    const owner = isWholePage ? element.ownerDocument : element;
    const kinds = kindsOf.get(owner) ?? new Set();
    kindsOf.set(owner, kinds);
    const key = kind === 'value' ? text : kind === 'entity' ? 'html' : kind;
    return !kinds.has(key) && kinds.add(key);
  });
}
