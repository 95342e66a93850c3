import type { Rule } from '../../check.js';

export const meaninglessAlt: Rule = {
  id: 'accessibility/meaningless-alt',
  severity: 'minor',
  meaning: 'An image\'s alternative text is a file name, or a word such as "image" that says nothing of it.',
  fix: 'Say what the image shows, or write `alt=""` if it only decorates.',
  grouping: 'One image, or the images of one component, have such a text in all of them.',
};

export const placeholderLabel: Rule = {
  id: 'accessibility/placeholder-label',
  severity: 'minor',
  meaning: 'A field has no name but its placeholder, which goes as soon as one types. Search boxes are not reported.',
  fix: 'Give the field a `<label>`.',
  grouping: 'One kind of field lacks its label in all of them.',
};

export const mouseOnly: Rule = {
  id: 'accessibility/mouse-only',
  severity: 'minor',
  meaning:
    'An element looks like a control and listens for clicks, but neither it nor anything in or around it takes the focus.',
  fix: 'Make it a `<button>`, or a link with an `href`.',
  grouping: "One kind of element is out of the keyboard's reach in all of them.",
};

export const deadSkipLink: Rule = {
  id: 'accessibility/dead-skip-link',
  severity: 'minor',
  meaning:
    'A "Skip to content" link names no place, a hidden one, one before itself, or another page, and no script makes up for it. An id that the page lacks is `links/fragment`.',
  fix: 'Link to the id of the main content, as `href="#main"`.',
  grouping: 'The same skip link fails in the same way in all of them.',
};

export const textLost: Rule = {
  id: 'accessibility/text-lost',
  severity: 'minor',
  meaning:
    "A box cuts its text off once the browser's font size is doubled, or the text is spaced as WCAG 1.4.12 allows. An ellipsis is not reported.",
  fix: 'Let the box grow with its text: `min-height` in place of `height`, and let lines wrap.',
  grouping: 'One kind of box cuts the text off in all of them.',
};
