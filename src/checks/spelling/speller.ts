import { detached } from '../../model/text.js';
import type { Dictionary } from './dictionary-file.js';
import { type Suspicion, suspectEnglish } from './english.js';
import { ENGLISH, FILLER, type Leaning } from './language.js';
import { type Lexicon, Source } from './lexicon.js';
import { isCompound, suspectForeign } from './other-languages.js';
import type { RepositoryNames } from './repository-names.js';
import type { UserWords } from './user-words.js';

/** About a word that the dictionaries of its language lack. */
export interface Verdict extends Suspicion {
  /** The built-in lists that hold it all the same. */
  sources: number;
}

const MAX_REMEMBERED = 200_000;
/** A word with these odds of being a mistyped English one is no sign of another language. */
const LIKELY_SLIP = 2;

/** Judges single words, each of them once. */
export class Speller {
  private readonly verdicts = new Map<string, Map<string, Verdict | null>>();
  private readonly leanings = new Map<string, Leaning>();

  constructor(
    readonly lexicon: Lexicon,
    readonly user: UserWords,
    readonly repository: RepositoryNames,
  ) {}

  knows(language: string): boolean {
    return language === ENGLISH || this.user.byLanguage.has(language);
  }

  /** Null for a word that is right. */
  judge(word: string, language: string): Verdict | null {
    const verdicts = this.verdicts.get(language) ?? new Map<string, Verdict | null>();
    if (verdicts.size === 0) this.verdicts.set(language, verdicts);
    const known = verdicts.get(word);
    return known === undefined ? remember(verdicts, word, this.judgeAfresh(word, language)) : known;
  }

  leaning(word: string): Leaning {
    return this.leanings.get(word) ?? remember(this.leanings, word, this.leanAfresh(word));
  }

  private judgeAfresh(word: string, language: string): Verdict | null {
    const { lexicon, user } = this;
    if (holds(user.everywhere, word)) return null;
    const { sources } = lexicon.entry(word);
    if (sources & Source.english) return null;
    if (sources & Source.term && lexicon.corrections(word).length === 0) return null;
    if (language === ENGLISH) {
      const bare = word.normalize('NFD').replace(/\p{M}/gu, '');
      return bare !== word && lexicon.isEnglish(bare) ? null : { ...suspectEnglish(word, lexicon), sources };
    }
    const own = user.byLanguage.get(language) ?? [];
    // French and Italian join an article to the next word with an apostrophe.
    if (holds(own, word) || holds(own, word.replace(/^.*'/, ''))) return null;
    const isPart = (part: string): boolean => holds(own, part) || lexicon.isEnglish(part);
    const isBorrowed = (sources & ~Source.web) !== 0 || isCompound(word, isPart);
    if (isBorrowed) return { readings: [], listed: false, sources };
    return { ...suspectForeign(word, language, (meant) => holds(own, meant)), sources };
  }

  private leanAfresh(word: string): Leaning {
    const { sources, rarity } = this.lexicon.entry(word);
    const languages = this.lexicon.languagesOf(word);
    const lean = (english: number, foreign: number): Leaning => {
      const isFiller = sources & Source.filler && english < 1;
      return { english, foreign, languages: isFiller ? [...languages, FILLER] : languages };
    };
    if (word.length === 1 && word < '\x80') return lean(0, 0);
    // Scripts without spaces give one long token for a whole phrase.
    if (/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u.test(word)) return lean(0, word.length / 2);
    if (/[^ -~]/.test(word)) return lean(0, this.judge(word, ENGLISH) ? 1 : 0.3);
    if (languages.length > 0) {
      if (SHARED_WITH_ENGLISH.has(word)) return { english: 0.6, foreign: 0, languages: [] };
      return sources & Source.english ? lean(word.length > 3 ? 0.3 : 0, word.length > 3 ? 0 : 0.4) : lean(0, 1);
    }
    if (sources & Source.english) return lean(rarity <= 3.6 ? 1 : rarity < 7 ? 0.5 : 0.1, 0);
    if (sources & Source.term || holds(this.user.everywhere, word)) return lean(0, 0);
    if (sources & Source.filler) return lean(0, 0.8);
    if (this.lexicon.corrections(word).length > 0) return lean(0, sources & Source.web ? 0.2 : 0);
    if (sources & Source.web) return lean(0, sources & Source.obscure ? 0.5 : 0.8);
    return lean(0, (this.judge(word, ENGLISH)?.readings[0]?.odds ?? 0) >= LIKELY_SLIP ? 0 : 0.5);
  }
}

/** Everyday English that is also among the small words of some other language. */
const SHARED_WITH_ENGLISH = new Set(
  (
    'an are as at be by can do for had has have he her here if in into is it just may me more most my no not of on ' +
    'or over so some take than the them then to under up us was we were will'
  ).split(' '),
);

function holds(dictionaries: Dictionary[], word: string): boolean {
  return dictionaries.some((dictionary) => dictionary.has(word));
}

function remember<Value>(memory: Map<string, Value>, word: string, value: Value): Value {
  if (memory.size >= MAX_REMEMBERED) memory.clear();
  memory.set(detached(word), value);
  return value;
}
