const LOOK_BACK = 20_000;

/** Whether this place is in a comment or a code sample, which the page does not show as prose or as a link. */
export function isInert(file: string, text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - LOOK_BACK), index);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  const isInside = (open: string, close: string): boolean => before.lastIndexOf(open) > before.lastIndexOf(close);
  if (isInside('<!--', '-->') || isInside('{/*', '*/')) return true;
  if (/\.(md|mdx|mdoc|markdown)$/i.test(file)) {
    const fences = text.slice(0, index).match(/^[ \t]*(```|~~~)/gm)?.length ?? 0;
    return fences % 2 === 1 || (line.match(/`/g)?.length ?? 0) % 2 === 1;
  }
  if (/\.(ya?ml|toml|py|rb|po|properties)$/i.test(file)) return /^\s*#/.test(line);
  const isCode = /\.([cm]?[jt]sx?|s?css|sass|less|vue|svelte|astro|php)$/i.test(file);
  return isCode && (/^\s*(\/\/|\* )|\s\/\/ /.test(line) || isInside('/* ', '*/'));
}
