/** `@id` and `@context` are names, and need not answer. */
const ADDRESS_KEY = /^(?:url|image|logo|item|sameAs|contentUrl|thumbnailUrl|embedUrl|mainEntityOfPage)$/;
const MOST_ADDRESSES = 200;

export function parseJsonLd(source: string, reviver?: Parameters<typeof JSON.parse>[1]): unknown {
  // Old templates wrap the block, and search engines let that pass.
  return JSON.parse(source.replace(/^\s*(?:\/\/\s*)?(?:<!\[CDATA\[|<!--)|(?:\/\/\s*)?(?:\]\]>|-->)\s*$/g, ''), reviver);
}

/** The addresses that a block names, as far as it can be read. */
export function addressesInJsonLd(source: string, page: string): string[] {
  const found: unknown[] = [];
  try {
    parseJsonLd(source, (key, value) => {
      if (ADDRESS_KEY.test(key)) found.push(...[value].flat());
      return value;
    });
  } catch {
    return [];
  }
  return found
    .filter(
      (value): value is string =>
        typeof value === 'string' && /^(?:https?:\/)?\/[^{}\s]*$/.test(value) && URL.canParse(value, page),
    )
    .map((value) => new URL(value, page).href)
    .slice(0, MOST_ADDRESSES);
}
