import { type Lexicon, Source } from './lexicon.js';
import type { Token } from './tokens.js';

export interface GrammarFault {
  /** The words at fault, as written. */
  text: string;
  start: number;
  suggestion: string;
  why: string;
  /** The words at fault and their neighbours, in lower case, which tell this fault from others like it. */
  setting: string;
}

const words = (list: string): Set<string> => new Set(list.split(' '));

const PREPOSITIONS = words('to for with from by at into of as');
/** "If you like it it is yours" lacks only a comma. */
const OBJECTS = words('it you this these');
/** Words whose repetition is a slip unless `mayEndPhrase` says otherwise. "had had" and "that that" are not here. */
const SELDOM_TWICE = new Set([
  ...words('the a an and or than which when if in on we they their its your our not'),
  ...words('is are was were be been has have can will would should could'),
  ...PREPOSITIONS,
  ...OBJECTS,
]);
/** "log in in a new tab", "turn it on on Monday" */
const TAKES_PARTICLE =
  /^(?:log|sign|opt|check|buil|plug|fill|turn|switch|mov|go|went|com[ei]|came|hand|tun|zoom|drop|pull|put|pass|read|br[io]|kick|join|set|link|compil|lock|work|rel[iy]|depend|later|early|it$|them$|is$|be$)/;
/** Verbs that leave their preposition behind: "the page that it refers to to find out" */
const STRANDS =
  /^(?:refer|point|connect|appl[iy]|listen|subscrib|belong|look|ask|pa[iy]|car[ei]|account|call|deal|work|com[ei]|go|mov|pass|sen[dt]|writ|read|talk|sp[eo]|agree|attach|link|map|bound|wait|search|start|begin|switch|log|assign|add|set|think|aware)/;
const OPENS_A_CLAUSE = words('what who whom which that where how whatever whoever all thing problem point');
const MODALS = words("could should would must might couldn't shouldn't wouldn't mustn't");
const PARTICIPLES = words(
  'been done gone had made seen taken known got gotten said thought come given found left told put kept written ' +
    'bought brought won lost sent chosen run paid',
);
const COMPARATIVES = words(
  'more less better worse greater larger smaller bigger higher lower faster slower easier cheaper fewer',
);
/** "Make it smaller then save it" is right, so "then" is wrong only before a measure. */
const YARDSTICK = /^ (?:(?:ever|expected|usual|zero|half)\b|\d)/;
/** After these, "a" may be the name of something. */
const LABELS = words(
  'variable argument parameter option column field table letter character key value point node vertex list array ' +
    'vector matrix object element tag class type case item part section step plan vitamin file branch commit let',
);
/** These follow a name ("from a onto b"), and never an article. */
const AFTER_NAME = words(
  'and are as at after against about above across along also always among an another any around each either else ' +
    'equals even ever every except exists if in inside instead into is it its of off on once only onto or otherwise ' +
    'the out outside over under unless until up upon using',
);

/** Faults that no reading of the sentence excuses. */
export function findGrammarFaults(text: string, tokens: Token[], lexicon: Lexicon): GrammarFault[] {
  const faults: GrammarFault[] = [];
  for (let at = 1; at < tokens.length; at++) {
    const [first, second] = [tokens[at - 1], tokens[at]] as [Token, Token];
    if (!second.follows || first.joined || first.shape === 'mixed') continue;
    const mend =
      doubledWord(tokens, at) ??
      wrongArticle(tokens, at, lexicon) ??
      modalOf(tokens, at) ??
      confusedWord(text, tokens, at);
    if (!mend) continue;
    const { before, after } = around(tokens, at);
    const setting = [before, first, second, after].flatMap((token) => token?.word ?? []).join(' ');
    faults.push({
      text: text.slice(first.start, second.start + second.text.length),
      start: first.start,
      setting,
      ...mend,
    });
  }
  return faults;
}

type Mend = Pick<GrammarFault, 'suggestion' | 'why'> | undefined;

/** The pair that ends at `at`, and the words that adjoin it. */
function around(tokens: Token[], at: number): { before?: Token; first: Token; second: Token; after?: Token } {
  const first = tokens[at - 1] as Token;
  const next = tokens[at + 1];
  const before = first.follows ? tokens[at - 2] : undefined;
  return { before, first, second: tokens[at] as Token, after: next?.follows ? next : undefined };
}

function doubledWord(tokens: Token[], at: number): Mend {
  const { before, first, second, after } = around(tokens, at);
  const { word } = first;
  if (first.text.toLowerCase() !== second.text || !SELDOM_TWICE.has(word) || second.joined) return undefined;
  if (first.shape !== 'lower' && !(first.opens && first.shape === 'capitalised' && word !== 'will')) return undefined;
  if (before?.word === word || after?.word === word || (word === 'a' && !after)) return undefined;
  if (before && mayEndPhrase(word, before, tokens.slice(Math.max(0, at - 9), at - 1))) return undefined;
  return { suggestion: first.text, why: 'The word is repeated.' };
}

/** Whether the first of the pair can close one phrase, and the second open the next. */
function mayEndPhrase(word: string, before: Token, earlier: Token[]): boolean {
  const inClause = earlier.some((token) => OPENS_A_CLAUSE.has(token.word));
  if (word === 'is' || word === 'was' || word === 'are' || word === 'have') return inClause;
  if (word === 'can' || word === 'will') return /^(?:the|a|your|their|free|my|his|her)$/.test(before.word);
  if (word === 'in' || word === 'on') return inClause || TAKES_PARTICLE.test(before.word);
  if (PREPOSITIONS.has(word)) return STRANDS.test(before.word) && (inClause || before.word.endsWith('ed'));
  return OBJECTS.has(word);
}

function wrongArticle(tokens: Token[], at: number, lexicon: Lexicon): Mend {
  const { before, first, second } = around(tokens, at);
  if ((first.word !== 'a' && first.word !== 'an') || second.shape !== 'lower' || AFTER_NAME.has(second.word))
    return undefined;
  if ((first.shape !== 'lower' && !first.opens) || first.text.length !== first.word.length) return undefined;
  if (first.word === 'a' && mayBeName(tokens, at, before)) return undefined;
  // An abbreviation is read letter by letter, so only plain words have a certain sound.
  const { sources, rarity } = lexicon.entry(second.word);
  if (!(sources & Source.english) || rarity > 7.6 || !/^(?=.*[aeiou])[a-z]{3,}$/.test(second.word)) return undefined;
  const article = articleFor(second.word);
  if (!article || article === first.word) return undefined;
  if (article === 'an' && second.word === 'other') return { suggestion: `${first.text}nother`, why: 'It is one word.' };
  const written = first.shape === 'lower' ? article : `A${article.slice(1)}`;
  const sound = article === 'an' ? 'a vowel' : 'a consonant';
  return { suggestion: `${written} ${second.text}`, why: `"${second.text}" starts with ${sound} sound.` };
}

function mayBeName(tokens: Token[], at: number, before: Token | undefined): boolean {
  const mayBeVerb = /[^siu]s$/.test(tokens[at]?.word ?? '');
  const nearby = tokens.slice(Math.max(0, at - 12), at + 12);
  return mayBeVerb || LABELS.has(before?.word ?? '') || nearby.some((token) => token.word === 'b');
}

/** Undefined where speakers differ, or where the spelling does not settle the sound. */
function articleFor(word: string): 'a' | 'an' | undefined {
  if (/^(?:hour|honest|honou?r|heir)/.test(word)) return 'an';
  if (/^(?:eu|ewe|one(?:$|s|t)|once|us[aeu]|uti|ubi|uk|ur[aei]|uni(?:[cfoqtv]|s[eo]|la|x)|unanim|unary)/.test(word))
    return 'a';
  if (
    /^(?:h(?:erb|istor|omage|otel|abit|ero|orr|yp|ilar|ierar|eur|arm|isp|ered|oriz)|x|y[tv]|oui|uni|u[^lmnpgst]|ut[eo])/.test(
      word,
    )
  )
    return undefined;
  if (/^[aeiou]/.test(word)) return 'an';
  // "an sos" and "an mac" may be spelled out.
  return word.length === 3 &&
    /^[fhlmnrs]/.test(word) &&
    !/^(?:new|few|set|lot|man|map|fun|red|low|hot|row|key)$/.test(word)
    ? undefined
    : 'a';
}

function modalOf(tokens: Token[], at: number): Mend {
  const { before, first, second, after } = around(tokens, at);
  if (!MODALS.has(first.word) || second.text !== 'of') return undefined;
  // "could of course", "the might of armies", "a must of winter"
  if (after && /^(?:course|necessity|itself|themselves|late|old|its|their|his|her|right)$/.test(after.word))
    return undefined;
  const mayBeNoun = first.word === 'must' || first.word === 'might';
  const hasParticiple = after && (PARTICIPLES.has(after.word) || after.word.endsWith('ed'));
  const hasSubject = /^(?:i|you|he|she|it|we|they|who)$/.test(before?.word ?? '');
  if (mayBeNoun && !hasSubject && after?.word !== 'been' && !(hasParticiple && first.word === 'must')) return undefined;
  return { suggestion: `${first.text} have`, why: `"${first.word}" takes "have", which only sounds like "of".` };
}

function confusedWord(text: string, tokens: Token[], at: number): Mend {
  const { first, second, after } = around(tokens, at);
  if (second.joined || second.shape !== 'lower' || first.shape === 'upper') return undefined;
  const pair = `${first.text.toLowerCase().replace('’', "'")} ${second.text}`;
  const rest = text.slice(second.start + second.text.length, second.start + second.text.length + 12);
  if (pair === 'rather then' || (second.text === 'then' && COMPARATIVES.has(first.word) && YARDSTICK.test(rest))) {
    return { suggestion: `${first.text} than`, why: 'A comparison takes "than".' };
  }
  if (pair === "it's own")
    return { suggestion: `${first.text.slice(0, 2)}s own`, why: 'The possessive has no apostrophe.' };
  if (/^its (?:an?|the|been)$/.test(pair) && after && !/^(?:priori|posteriori|la|cappella|and|or)$/.test(after.word)) {
    return {
      suggestion: `${first.text.slice(0, 2)}'s ${second.text}`,
      why: '"It is" and "it has" shorten to "it\'s".',
    };
  }
  return undefined;
}
