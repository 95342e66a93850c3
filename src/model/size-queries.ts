const TERM = String.raw`(-?[\d.]+(?:e[+-]?\d+)?)(px|r?em|pt|pc|in|cm|mm)?`;
/** A length, or a sum of some, as in `calc(48em - 1px)`. */
const LENGTH = String.raw`(?:calc\([^()]*\)|[^\s()<>=:]+)`;
const FEATURE = '(?:(?:device-)?width|inline-size)';
const PLAIN = new RegExp(String.raw`\((min-|max-|)${FEATURE}\s*:\s*(${LENGTH})\s*\)`, 'g');
const AFTER = new RegExp(String.raw`${FEATURE}\s*([<>]=?|=)\s*(${LENGTH})\s*\)`, 'g');
const BEFORE = new RegExp(String.raw`\(\s*(${LENGTH})\s*([<>]=?|=)\s*${FEATURE}`, 'g');
const WHOLE_TERM = new RegExp(`^${TERM}$`);

const PX_PER_UNIT: Record<string, number> = { px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };
const SIGN_OF_BOUND: Record<string, string> = { 'min-': '>=', 'max-': '<=', '': '=' };
const MIRRORED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=', '=': '=' };

/** Not a number where the length depends on the window itself, or cannot be read. */
function pixelsOf(length: string, em: number, rem: number): number {
  const terms = length
    .replace(/^calc\(|\)$/g, '')
    .replaceAll(' - ', ' + -')
    .split(' + ');
  const units: Record<string, number> = { ...PX_PER_UNIT, em, rem };
  return terms.reduce((sum, term) => {
    const [, number, unit = 'px'] = WHOLE_TERM.exec(term) ?? [];
    return sum + Number(number) * (units[unit] ?? 1);
  }, 0);
}

/**
 * The widths at which a media or container query changes its answer. Each is the first whole px of the wider side, so
 * `(max-width: 767px)` and `(min-width: 48em)` both give 768. The query is as the browser writes it.
 */
export function thresholdsOf(query: string, em = 16, rem = 16): number[] {
  /** Of `width <sign> <length>`. */
  const thresholds = (sign = '', length = ''): number[] => {
    const px = pixelsOf(length, em, rem);
    const [from, beyond] = [Math.ceil(px), Math.floor(px) + 1];
    if (sign === '=') return [from, beyond];
    return [sign === '>=' || sign === '<' ? from : beyond];
  };
  return [
    ...[...query.matchAll(PLAIN)].flatMap(([, bound = '', length]) => thresholds(SIGN_OF_BOUND[bound], length)),
    ...[...query.matchAll(AFTER)].flatMap(([, sign, length]) => thresholds(sign, length)),
    ...[...query.matchAll(BEFORE)].flatMap(([, length, sign = '']) => thresholds(MIRRORED[sign], length)),
  ].filter(Number.isFinite);
}
