/** What an author meant to take out before publishing, told from text alone. */

export type LeftoverKind = 'conflict' | 'filler';

/** The words of a page, against which a passage is weighed. */
export interface Surroundings {
  /** Its title and main heading. */
  title: string;
  text: string;
  /** The text of its code samples. */
  code: string;
}

const MARKER = /(?<![<\w])<{7} [\w./(-]+|(?<![>\w])>{7} [\w./(-]+/;
const GIT_MARKER =
  /(?<!<)<{7} (?:HEAD|Updated upstream)|(?<!>)>{7} (?:[\da-f]{7,40}\b|Stashed changes|(?:origin|refs)\/)/;
const WHOLE_CONFLICT = /<{7} [\s\S]{0,20000}?(?<!=)={7}(?!=)[\s\S]{0,20000}?>{7} /;
const CONFLICT_WORD = /[ck]onfli[ckt]|конфл[иі]кт|冲突|衝突|競合|コンフリクト|충돌/i;
const MERGE_WORD = /\b(?:merg(?:e[sd]?|ing)|git|rebas\w+|markers?|diff3?|svn|mercurial)\b/i;

const LATIN =
  /\b(?:lorem,? ipsum|dolor,? sit,? amet|consectetue?r,? adipi?si?cing|ut enim ad minim|duis aute irure|excepteur sint occaecat|sed ut perspiciatis)\b/i;
const BLANK =
  /^\[?(?:(?:insert|your) (?:\w+ )?(?:text|title|headline|heading|content|description|tagline) here|(?:your )?(?:text|title|headline|heading|content|description) goes here)[.!\]]?$/i;
/** A writer's note to self. The bare word in brackets is a status label. */
const NOTE = /\[(?:TODO|FIXME)\b:? [^[\]]{3,120}\]/;
const NOTE_WORD = /\b(?:to-?dos?|fixmes?)\b/i;
/** The generator's own blurb is pasted as filler as often as its Latin. */
const BLURB =
  /lorem ipsum (?:is simply dummy text|has been the industry)[^.]*|containing lorem ipsum passages[^.]*|(?:versions|passages|point) of (?:using )?lorem ipsum[^.]*/gi;
const PLAIN_WORD =
  '(?:is|was|the|of|as|with|about|use[sd]?|using|and|or|why|what|from|for|than|text|generator|ist|der|das|und|le|du|el|es)';
const SPEAKS_OF_FILLER = new RegExp(
  `\\b${PLAIN_WORD} ["“'‘]?lorem ipsum(?!,? dolor)|lorem ipsum["”'’]?[,:]? ${PLAIN_WORD}\\b|["“'‘]lorem ipsum["”'’]|\\b(?:placeholder|filler|dummy) (?:text|copy)\\b|blindtext|faux-texte`,
  'i',
);

/** Text that this does not match holds no leftover. */
export const HINT = new RegExp(
  `<{7} |>{7} |${LATIN.source}|${NOTE.source}|(?:text|title|headline|heading|content|description|tagline) (?:goes )?here`,
  'i',
);

function conflictIn(passage: string, isCode: boolean, page: Surroundings): string | undefined {
  const [marker] = MARKER.exec(passage) ?? [];
  if (!marker) return undefined;
  const prose = `${page.title} ${page.text}`.replace(new RegExp(MARKER, 'g'), '');
  const [isGits, isWhole] = [GIT_MARKER.test(passage), WHOLE_CONFLICT.test(page.text)];
  const topics = [CONFLICT_WORD, MERGE_WORD].filter((topic) => topic.test(prose)).length;
  if (isCode) return isGits && isWhole && topics === 0 ? marker : undefined;
  return (isGits || isWhole) && topics < 2 ? marker : undefined;
}

function fillerIn(passage: string, isCode: boolean, page: Surroundings): string | undefined {
  if (isCode) return undefined;
  const line = passage.replace(/\s+/g, ' ').trim();
  if (BLANK.test(line)) return page.code ? undefined : line;
  const [note] = NOTE.exec(line) ?? [];
  if (note) return NOTE_WORD.test(`${page.title} ${page.code}`) ? undefined : note;
  const [words] = LATIN.exec(line) ?? [];
  if (!words || LATIN.test(page.code)) return undefined;
  const isTopic = SPEAKS_OF_FILLER.test(page.title) || SPEAKS_OF_FILLER.test(page.text.replace(BLURB, ''));
  return isTopic ? undefined : words;
}

/** The mark that gives a passage away, unless the page is about such marks. */
export function leftoverIn(
  passage: string,
  isCode: boolean,
  page: Surroundings,
): { kind: LeftoverKind; mark: string } | undefined {
  const marker = conflictIn(passage, isCode, page);
  if (marker) return { kind: 'conflict', mark: marker };
  const filler = fillerIn(passage, isCode, page);
  return filler ? { kind: 'filler', mark: filler } : undefined;
}
