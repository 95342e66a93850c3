import type { Gap, Observation } from '../../../model/finding.js';
import { elementName } from '../../../model/identity/element.js';
import { LIMITS } from '../../../model/limits.js';
import type { PageRequest } from '../../../model/snapshot.js';
import type { Part, Rule } from '../../check.js';
import { absentFile } from '../absent-files.js';
import type * as InPage from './in-page/index.js';
import type { MissingGlyph } from './in-page/index.js';

const missingGlyph: Rule = {
  id: 'content/missing-glyph',
  severity: 'minor',
  meaning:
    "An icon shows as a box, as its name or not at all, since its font lacks it or is not linked. Or a web font lacks letters of the page's language. A font that fails to load is `resources/failed`.",
  fix: "Link the font's stylesheet, use a version or subset that has the glyph, or correct the icon's name.",
  grouping: 'One font or icon set lacks them all.',
};

/** The address of a hosted font says whether it is one of icons. Any other stylesheet may bring some. */
function mayBringIcons({ type, url }: PageRequest): boolean {
  const namesIcons = /icon|symbols|awesome/i.test(url);
  if (type === 'Stylesheet') return namesIcons || !/\/css2?\?family=/.test(url);
  return type === 'Script' && (namesIcons || /webfont|\bkit\b/i.test(url));
}

function wordsFor({ shows, glyph, font, isFontLoaded, element }: MissingGlyph): [title: string, message: string] {
  if (shows === 'letters') {
    return [
      `The font ${font} lacks the letters ${glyph}`,
      `A visitor reads ${glyph} in another typeface than the rest of their words. The likeliest cause: the font is a subset without them.`,
    ];
  }
  const meets = { box: 'an empty box', name: `the word "${glyph}"`, nothing: 'nothing' }[shows];
  const noRule = isFontLoaded
    ? `the icon set is there, but has no rule for .${glyph}`
    : `no stylesheet draws .${glyph}, as when the icon set is no longer linked`;
  const noGlyph = isFontLoaded
    ? `the font ${font} has loaded, but lacks it`
    : `it is set in ${font}, and no icon font is linked for that`;
  return [
    `The icon ${glyph} is missing`,
    `A visitor sees ${meets} in place of the icon in ${elementName(element)}. The likeliest cause: ${shows === 'nothing' ? noRule : noGlyph}.`,
  ];
}

function toObservation(missing: MissingGlyph, page: string): Observation {
  const { shows, glyph, font, element } = missing;
  const [title, message] = wordsFor(missing);
  const { selector, html } = element;
  const identity = shows === 'letters' ? { cause: `letters of ${font}` } : { cause: glyph, family: font };
  return {
    page,
    rule: missingGlyph.id,
    ...identity,
    title,
    observed: message,
    message,
    element: selector,
    selector,
    html,
  };
}

export const glyphsPart: Part<MissingGlyph[]> = {
  name: 'glyphs',
  rules: [missingGlyph],
  reader: ({ isOn }) => ({
    at: isOn(missingGlyph.id) ? ['rest'] : [],
    async read({ tab, snapshot }) {
      const { found, isCut } = await tab.script<typeof InPage>('glyphs').missingGlyphs();
      const reason = `The page has over ${LIMITS.iconKinds} kinds of icon; the rest were not checked.`;
      if (isCut) snapshot.gaps.push({ check: 'content', rules: [missingGlyph.id], reason });
      return found;
    },
  }),
  judge(page) {
    const { url, reading = [] } = page;
    const absent = absentFile(page, mayBringIcons);
    const sure = reading.filter(({ isFontLoaded }) => isFontLoaded || !absent);
    const reason = 'Some icons are not drawn, but their font may come from a file that the audit did not load.';
    const gaps: Gap[] =
      absent?.withheld && sure.length < reading.length
        ? [{ page: url, check: 'content', rules: [missingGlyph.id], thirdPartyOnly: true, reason }]
        : [];
    return { observations: sure.map((missing) => toObservation(missing, url)), gaps };
  },
};
