import { styleOf } from '../../../../browser/in-page/dom.js';
import { textBoxes } from '../../../../browser/in-page/geometry.js';
import { isIconName } from '../../../../browser/in-page/icon-font.js';
import { fillOf } from '../../../../browser/in-page/substance.js';
import { firstFamily, fontState, lacksIcon } from './fonts.js';

export interface Lack {
  /** `box`: the mark of a missing glyph. `name`: an icon's name in letters. `nothing`: an empty place. `letters`: those of another font. */
  shows: 'box' | 'name' | 'nothing' | 'letters';
  /** The icon's class, name or code, or the letters. */
  glyph: string;
  /** The font's family, or the prefix of the icon set. */
  font: string;
  isFontLoaded: boolean;
}

export const MAY_BE_ICON = 'i,mat-icon,md-icon,[class]:empty,[class*=icon],[class*=symbol],[class*=fa-],[data-icon]';

/** Without Apple's logo, which its own systems have. */
const PRIVATE_USE = /[\uE000-\uF8FE\u{F0000}-\u{FFFFD}]/u;
/** A visitor's machine may have these, though this one has not. */
const SYSTEM_ICONS = /segoe (?:mdl2|fluent|ui symbol)|wingdings|webdings|^symbol$|sf (?:pro|symbols)/i;
const ICON_CLASS = /^(fa|bi|glyphicon|mdi|ri|ti|bxs?|la|ph|pi|ion|lni|uil|icofont|dashicons|icon)-[a-z][\w-]*$/;
const MODIFIER =
  /^\w+-(?:solid|regular|light|thin|brands|duotone|sharp|bold|fill|fw|xs|sm|lg|xl|li|spin|pulse|border|inverse|white|large|small|stack.*|(?:pull|rotate|flip)-.*)$/;
/** One icon is about as wide as it is high. */
const SPELT_WIDTH = 1.4;

const iconClassOf = ({ classList }: Element): string | undefined =>
  [...classList].find((name) => ICON_CLASS.test(name) && !MODIFIER.test(name));

function lackOf(shows: Lack['shows'], glyph: string, style: CSSStyleDeclaration): Lack | undefined {
  const state = fontState(style);
  const font = firstFamily(style);
  return state === 'pending' || SYSTEM_ICONS.test(font)
    ? undefined
    : { shows, glyph, font, isFontLoaded: state === 'loaded' };
}

function drawsShape(style: CSSStyleDeclaration): boolean {
  const hasImage = style.backgroundImage !== 'none' || style.maskImage !== 'none' || style.content.includes('url(');
  return hasImage || fillOf(style) > 0 || style.borderWidth !== '0px' || style.boxShadow !== 'none';
}

export function missingIcon(element: Element): Lack | undefined {
  const own = styleOf(element);
  const text = element.childElementCount === 0 ? (element.textContent ?? '').trim() : '';
  const pseudos = ['::before', '::after']
    .map((pseudo) => getComputedStyle(element, pseudo))
    .filter(({ content }) => content !== 'none');
  const name = iconClassOf(element);
  for (const style of [...pseudos, own]) {
    const [icon] = PRIVATE_USE.exec(style === own ? text : style.content) ?? [];
    if (!icon || style.display === 'none' || style.fontSize === '0px' || !lacksIcon(icon, style)) continue;
    return lackOf('box', name ?? `U+${icon.codePointAt(0)?.toString(16).toUpperCase()}`, style);
  }
  if (/^[a-z\d_]{2,40}$/.test(text) && element.firstChild instanceof Text && isIconName(element)) {
    const width = textBoxes(element.firstChild)[0]?.width ?? 0;
    return width > Number.parseFloat(own.fontSize) * SPELT_WIDTH ? lackOf('name', text, own) : undefined;
  }
  const isBare = !text && element.childElementCount === 0 && !element.shadowRoot && pseudos.length === 0;
  if (!name || !isBare || !element.matches(/^(?:icon|ph|pi|ti|la)-/.test(name) ? 'i' : 'i,span') || drawsShape(own))
    return undefined;
  const state = fontState(own);
  const isFontLoaded = state === 'loaded' && isIconName(element);
  return { shows: 'nothing', glyph: name, font: ICON_CLASS.exec(name)?.[1] ?? '', isFontLoaded };
}
