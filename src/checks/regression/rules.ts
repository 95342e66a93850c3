import type { Rule } from '../check.js';

function rule(name: string, severity: Rule['severity'], words: Pick<Rule, 'meaning' | 'fix' | 'grouping'>): Rule {
  return { id: `regression/${name}`, severity, ...words };
}

export const stylesLost = rule('styles-lost', 'major', {
  meaning: 'The page has lost most of its style rules, and is drawn much as the browser would draw it with none.',
  fix: 'Link the stylesheet again, or find why the build leaves it empty.',
  grouping: 'These pages have lost the same stylesheet.',
});
export const contentLost = rule('content-lost', 'major', {
  meaning: "The page's own content is gone, and it says nothing new in its place.",
  fix: 'Restore the content, or what draws it.',
  grouping: 'These pages have lost their content in the same way.',
});
export const deadControl = rule('dead-control', 'major', {
  meaning: 'A menu, tab or other control that opened something is still there, and now does nothing.',
  fix: 'Check that its script is loaded, and that the attributes, ids and classes which it looks for still match.',
  grouping: 'These controls stopped working with one change.',
});
export const pageRemoved = rule('page-removed', 'minor', {
  meaning: 'An address that was a page now answers 404 or 410, so bookmarks and links from elsewhere break.',
  fix: 'Redirect the old address to the page that takes its place.',
  grouping: 'These pages lay in one folder.',
});
export const noindex = rule('noindex', 'minor', {
  meaning: 'A `robots` tag newly hides the page from search. Silent where the whole preview has one.',
  fix: 'Remove noindex from the robots meta tag.',
  grouping: 'These pages have gained the same tag.',
});
export const metadataLost = rule('metadata-lost', 'minor', {
  meaning: 'The page had a title, a canonical address, a preview image or structured data, and now has not.',
  fix: "Restore the tag in the page's head.",
  grouping: 'These pages have lost the same tag.',
});
export const weight = rule('weight', 'minor', {
  meaning: "The site's own files for the page have grown by half, and by at least 500 kB before compression.",
  fix: 'Shrink or split that file, or load it only where it is needed.',
  grouping: 'One file accounts for most of the growth on these pages.',
});

export const RULES = [stylesLost, contentLost, deadControl, pageRemoved, noindex, metadataLost, weight];
