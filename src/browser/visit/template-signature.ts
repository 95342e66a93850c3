import { SITE_PRINTS } from '../../model/sweep.js';
import type { TemplateSignature } from '../../model/views.js';
import type { Tab } from '../tab.js';

const MOST_FOREIGN_SHEETS = 20;

/** Asks the page about its styles, and once more where it had to be handed the text of other origins' sheets. */
export async function withAllSheets<Answer extends { unread: string[] }>(
  tab: Tab,
  ask: () => Promise<Answer>,
): Promise<Answer> {
  const answer = await ask();
  const texts = await Promise.all(
    answer.unread
      .slice(0, MOST_FOREIGN_SHEETS)
      .map(async (url): Promise<[string, string]> => [url, (await tab.resourceText(url)) ?? '']),
  );
  const conditional = texts.filter(([, text]) => /@media|@container/.test(text));
  return conditional.length > 0 ? (await Promise.all([tab.inPage.copySheets(conditional), ask()]))[1] : answer;
}

/** A look that does not apply to the page has no kinds. With `insistsOnDark`, every page is taken to have that scheme. */
export async function readTemplateSignature(
  tab: Tab,
  hasScripts: boolean,
  insistsOnDark: boolean,
): Promise<TemplateSignature> {
  const [{ kinds, content, hasDarkScheme }, use] = await Promise.all([
    withAllSheets(tab, tab.inPage.signature),
    hasScripts ? tab.hook('mediaUse') : undefined,
  ]);
  const asked = (feature: RegExp): string[] =>
    (use?.queries ?? []).filter((query) => feature.test(query)).map((query) => `script ${SITE_PRINTS.of(query)}`);
  const followsScheme = asked(/prefers-color-scheme/);
  // Only a phone's own request tells whether the server has other pages for it.
  const served = tab.requests.find(tab.document.loaderId)?.variesByDevice ? kinds.widths : [];
  return {
    content,
    kinds: {
      widths: ['site', ...kinds.widths, ...asked(/width/)],
      closer: ['site', ...kinds.closer],
      phone: ['site', ...kinds.phone, ...served, ...asked(/width|hover|pointer|orientation/)],
      dark: hasDarkScheme || insistsOnDark || followsScheme.length > 0 ? ['site', ...kinds.dark, ...followsScheme] : [],
    },
  };
}
