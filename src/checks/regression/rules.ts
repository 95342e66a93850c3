import type { Rule } from '../check.js';

function rule(
  name: string,
  severity: Rule['severity'],
  words: Pick<Rule, 'meaning' | 'fix' | 'grouping' | 'severityNote'>,
): Rule {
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

const BY_THE_STAKES = "major for the whole navigation, every item's button, a form or the main content";

export const hidden = rule('hidden', 'minor', {
  severityNote: BY_THE_STAKES,
  meaning:
    'Something that a visitor could see is still in the page, and is now hidden, cut off, covered, or taken in by an unclosed tag. Silent where a control opens it.',
  fix: 'Undo the style or markup that hides it. If it is meant to go, remove it from the page.',
  grouping: 'One style rule, or one kind of element, hides all of these.',
});
export const disabled = rule('disabled', 'minor', {
  severityNote: BY_THE_STAKES,
  meaning: 'A link, button or field can still be seen, and no longer takes a click. A button may wait for its form.',
  fix: 'Remove what keeps the click from it: disabled, inert, pointer-events: none, or the layer above it.',
  grouping: 'One style rule, or one kind of element, disables all of these.',
});
export const emptied = rule('emptied', 'major', {
  severityNote: 'minor where the data may be the reason',
  meaning: 'A list shows none of the items that the page was sent, or every item has the same field blank.',
  fix: 'Check that the names of the fields in the data are those that the page reads.',
  grouping: 'These lists are of one kind.',
});
export const overflow = rule('overflow', 'major', {
  severityNote: 'minor for a picture that has grown',
  meaning: 'A page that fitted the window is now far wider, or a picture has lost its size and grown many times over.',
  fix: 'Replace the fixed width or min-width with max-width: 100%.',
  grouping: 'One kind of element widens these pages.',
});
export const unreachable = rule('unreachable', 'minor', {
  meaning: 'Three or more pages are still there, and no link leads to them any more.',
  fix: 'Link to them again, or remove them and redirect their addresses.',
  grouping: 'These pages lost their links with one change.',
});
export const language = rule('language', 'minor', {
  meaning: 'A page that was in another language, and is still marked so, now reads as English.',
  fix: 'Check that its translations are loaded, and that their keys still match.',
  grouping: 'These pages have lost the same language.',
});

export const RULES = [
  stylesLost,
  contentLost,
  deadControl,
  hidden,
  disabled,
  emptied,
  overflow,
  unreachable,
  language,
  pageRemoved,
  noindex,
  metadataLost,
  weight,
];
