import { html, links } from '../support/site.js';

export const NAMES = [...'abcdefghijklmn'];

/** A site of two templates that is a chain, so that a crawl from its start meets the last pages last. */
export function manual(
  bodies: Record<string, string> = {},
  { menu = '', css = '', hash = '3f2a1b9c', stamp = '2026-01-05 10:00', extra = [] } = {},
) {
  const names = [...NAMES, ...extra];
  const page = (title: string, body: string, layout = 'guide') =>
    html(body, {
      title,
      head: `<link rel="stylesheet" href="/site.${hash}.css"><meta name="build" content="${hash}"><script nonce="${hash}">var built = '${stamp}'</script>`,
    })
      .replace('<main>', `<nav><a href="/">Home</a>${menu}</nav><main class="${layout} css-${hash}">`)
      .replace('</main>', `</main><footer>Updated ${stamp}</footer>`);
  return {
    '/': page('Home', links('/a')),
    [`/site.${hash}.css`]: `.pale { color: #bbb } ${css}`,
    ...Object.fromEntries(
      names.map((name, index) => [
        `/${name}`,
        page(
          `About ${name}`,
          `${bodies[name] ?? `<p>The text of ${name}.</p>`}${index < NAMES.length - 1 ? links(`/${NAMES[index + 1]}`) : ''}`,
          name > 'k' ? 'reference' : 'guide',
        ),
      ]),
    ),
  };
}
