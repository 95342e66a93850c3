/** Left alone, the `Sec-CH-UA` header would still name a headless browser. */
export function clientHints(
  userAgent: string,
): { brands: { brand: string; version: string }[]; mobile: boolean } & Record<
  'platform' | 'platformVersion' | 'architecture' | 'model',
  string
> {
  const version = /Chrome\/(\d+)/.exec(userAgent)?.[1];
  const platform = /Windows/.test(userAgent) ? 'Windows' : /Mac OS/.test(userAgent) ? 'macOS' : 'Linux';
  const brands = version ? [{ brand: 'Chromium', version }] : [];
  return { brands, platform, platformVersion: '', architecture: '', model: '', mobile: /Mobile/.test(userAgent) };
}
