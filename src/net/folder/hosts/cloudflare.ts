import { type Host, isOtherSite, isRedirect, type Rule } from '../host.js';
import type { Spelling } from '../spelling.js';
import { type Data, dataOf, textOf } from './config-file.js';
import type { Context, DescribedSite } from './reader.js';
import { readRedirects, splatMatcher } from './redirects-file.js';
import { ANY_PATH } from './rule-book.js';

const AUTO: Spelling = { file: 'drop', folder: 'add', dropsEnding: true, status: 307 };
const HTML_HANDLING = new Map<unknown, Spelling>([
  ['force-trailing-slash', { ...AUTO, file: 'add' }],
  ['drop-trailing-slash', { ...AUTO, folder: 'drop' }],
  ['none', { status: 307 }],
]);
const RESERVED = ['/cdn-cgi/'];
const APP_RULE: Rule = { from: '/*', match: ANY_PATH, to: '/index.html', status: 200, force: false };

/** A Worker with neither assets nor a Pages folder serves no site. */
export function sitesIn(config: Data): DescribedSite[] {
  const pagesFolder = textOf(config.pages_build_output_dir);
  if (pagesFolder !== undefined) return [{ folder: pagesFolder, hasRouting: false, read: readPages }];
  if (config.assets === undefined) return [];
  const assets = dataOf(config.assets);
  const hasRouting = Boolean(assets.not_found_handling ?? assets.html_handling);
  return [{ folder: textOf(assets.directory), hasRouting, read: (context) => readWorker(config, assets, context) }];
}

function readPages(context: Context): Host {
  const spelling = { ...AUTO, status: 308 };
  return { rules: rulesOf(context), spelling, reserved: RESERVED, hasNearest404: true, assumesApp: 'without-404' };
}

function readWorker(config: Data, assets: Data, context: Context): Host {
  const handling = assets.not_found_handling;
  if (config.main !== undefined)
    context.book.note(
      `${context.file}: the Worker's script is not run, so addresses that only it answers are missing.`,
    );
  return {
    rules: rulesOf(context),
    lastRules: handling === 'single-page-application' ? [APP_RULE] : [],
    spelling: HTML_HANDLING.get(assets.html_handling) ?? AUTO,
    reserved: RESERVED,
    hasNearest404: handling === '404-page',
    assumesApp: handling === undefined ? undefined : 'never',
  };
}

/** Unlike Netlify, Cloudflare follows a rule though a file has its address, and minds the final slash. */
function rulesOf({ redirects, book }: Context): Rule[] {
  return readRedirects(redirects, book).flatMap(({ place, from, to, status = 302, query, hasCondition }) => {
    const isRewrite = status === 200 && !isOtherSite(to ?? '');
    // The host would shorten the target to an address that the rule matches again.
    const isLoop = from.endsWith('/*') && /^\/(?:.*\/)?index(?:\.html)?$/.test(to ?? '');
    const isAccepted = (isRewrite || isRedirect(status)) && !isLoop && !hasCondition && query.length === 0;
    if (!to || !isAccepted || isOtherSite(from)) return book.remark(place, 'refused');
    return book.rule(place, { from, to, status, force: true }, (pattern) =>
      splatMatcher(pattern.replace(/^\/?/, '/'), book, false),
    );
  });
}
