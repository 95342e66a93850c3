import { documentsIn } from './documents.js';
import type { Files } from './files.js';
import { type Host, type Note, PLAIN_HOST, type Rule } from './host.js';
import { readMarkup } from './markup.js';

const TURN_OFF = 'Set "spa: false" to have such pages answer 404.';
/** Room for "Loading…" and the app's name. */
const SHELL_TEXT_LENGTH = 100;
const CONTENT_TAGS = ['a', 'area', 'form', 'iframe', 'frame', 'video', 'article', 'table', 'ul', 'ol'];
/** An address that only a catch-all matches. */
const UNKNOWN_PAGE = '/site-audit-no-such-page';

/** The file that answers for a page that the folder lacks, where the host's rules leave that open. */
export function chooseFallback(files: Files, host: Host, spa: boolean | undefined, note: Note): string | undefined {
  if (spa === false) return undefined;
  const index = files.find('/index.html', '/index.htm');
  // Where index.html is a prerendered home page, 200.html is the empty shell.
  const shell = files.find('/200.html');
  if (spa) {
    if (!shell && !index) note('"spa" is set, but the folder has no index.html to answer for its routes.');
    return shell ?? index;
  }
  if (host.assumesApp === 'never' || hasCatchAll(host)) return undefined;
  // Some generators write a 200.html whatever the host, and the hosts that have a config do not look for one.
  if (shell && host === PLAIN_HOST) {
    note(`The folder has a 200.html, so that answers for any page that it lacks, as on Surge. ${TURN_OFF}`);
    return shell;
  }
  if (index && host.assumesApp === 'without-404' && !files.find('/404.html')) {
    note(
      `The folder has no 404.html, so index.html answers for any page that it lacks, as on Cloudflare Pages. ${TURN_OFF}`,
    );
    return index;
  }
  if (!looksLikeApp(files, note)) return undefined;
  note(
    'The folder looks like a single-page app, so it was assumed that the host answers with index.html for any ' +
      `page that it lacks. ${TURN_OFF}`,
  );
  return index;
}

function hasCatchAll({ rules, lastRules = [] }: Host): boolean {
  const takesAll = ({ match, to, isRemote }: Rule): boolean => Boolean((to ?? isRemote) && match(UNKNOWN_PAGE, ''));
  return rules.some(takesAll) || lastRules.some(takesAll);
}

function looksLikeApp(files: Files, note: Note): boolean {
  const { hasOwnScript, text, tags } = readMarkup(files, '/index.html');
  if (!hasOwnScript || text.length > SHELL_TEXT_LENGTH || CONTENT_TAGS.some((tag) => tags.has(tag))) return false;
  // A few words are a page's content too, unless they ask the visitor to wait.
  if (text && !/load|wait|javascript|…|\.\.\./i.test(text)) return false;
  for (const name of documentsIn(files, note)) if (name !== '/index.html') return false;
  return true;
}
