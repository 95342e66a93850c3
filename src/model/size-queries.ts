const LENGTH = String.raw`(-?[\d.]+)(px|r?em)?`;
const PLAIN = new RegExp(
  String.raw`\((min|max)-(?:device-)?(?:width|inline-size)\s*:\s*(?:calc\()?${LENGTH}\s*\)`,
  'g',
);
const AFTER = new RegExp(String.raw`(?:width|inline-size)\s*([<>]=?)\s*(?:calc\()?${LENGTH}\s*\)`, 'g');
const BEFORE = new RegExp(String.raw`${LENGTH}\)?\s*([<>]=?)\s*(?:device-)?(?:width|inline-size)`, 'g');

/**
 * The widths at which a media or container query changes its answer. Each is the first whole px of the wider side, so
 * `(max-width: 767px)` and `(min-width: 48em)` both give 768.
 */
export function thresholdsOf(query: string, em = 16, rem = 16): number[] {
  const threshold = (number = '', unit = '', startsWiderSide: boolean): number => {
    const px = Number(number) * ({ em, rem }[unit] ?? 1);
    return startsWiderSide ? Math.ceil(px) : Math.floor(px) + 1;
  };
  return [
    ...[...query.matchAll(PLAIN)].map(([, bound, number, unit]) => threshold(number, unit, bound === 'min')),
    ...[...query.matchAll(AFTER)].map(([, sign, number, unit]) =>
      threshold(number, unit, sign === '>=' || sign === '<'),
    ),
    ...[...query.matchAll(BEFORE)].map(([, number, unit, sign]) =>
      threshold(number, unit, sign === '<=' || sign === '>'),
    ),
  ].filter(Number.isFinite);
}
