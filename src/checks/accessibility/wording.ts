/** axe states each rule as a demand. For the common ones, this is the fault as a title, and the usual fix. */
export const WORDING: Record<string, [fault: string, fix: string]> = {
  accesskeys: ['Access key is used twice', 'Give each accesskey to one element, or remove it.'],
  'aria-allowed-attr': [
    'ARIA attribute does not fit its role',
    'Remove the attribute, or give the element a role that takes it.',
  ],
  'aria-dialog-name': ['Dialog has no name', 'Point aria-labelledby at its heading, or give it an aria-label.'],
  'aria-hidden-focus': ['Hidden element can take focus', 'Use the inert attribute in place of aria-hidden.'],
  'aria-progressbar-name': ['Progress bar has no name', 'Give it an aria-label that says what it measures.'],
  'aria-required-children': [
    'ARIA role lacks the children it needs',
    'Give its children the roles that go with it, or remove its role.',
  ],
  'aria-required-parent': [
    'ARIA role lacks the parent it needs',
    'Give its container the role that goes with it, or remove its role.',
  ],
  'aria-valid-attr-value': [
    'ARIA attribute has an invalid value',
    'Correct the value. An id that it names must be on the page.',
  ],
  'button-name': ['Button has no name', 'Give the button text, or an aria-label.'],
  'definition-list': ['Definition list is not made of dt and dd pairs', 'Give each <dt> a <dd>, or use <ul>.'],
  'document-title': ['Page has no title', 'Give the page a <title>.'],
  'empty-heading': ['Heading is empty', 'Give the heading text, or remove it.'],
  'empty-table-header': ['Table header is empty', 'Give the header text, or make it a <td>.'],
  'frame-title': ['Frame has no title', 'Give the frame a title attribute that says what it holds.'],
  'heading-order': ['Heading skips a level', 'Use the next heading level down, and style it with CSS.'],
  'html-has-lang': ['Page does not declare its language', 'Add a lang attribute to <html>, such as lang="en".'],
  'image-alt': [
    'Image has no alt text',
    'Add an alt attribute that says what the image shows, or alt="" if it only decorates.',
  ],
  label: ['Form field has no label', 'Give the field a <label>, or an aria-label.'],
  'label-content-name-mismatch': [
    'Name leaves out the visible text',
    'Start its aria-label with the text that it shows, or remove the aria-label.',
  ],
  'landmark-one-main': ['Page has no main landmark', "Wrap the page's own content in one <main>."],
  'landmark-unique': [
    'Landmark cannot be told from another',
    'Give each landmark of the same kind its own aria-label.',
  ],
  'link-in-text-block': [
    'Link differs from its text by colour alone',
    'Underline links in text, or give them a contrast of 3:1 with the text around them.',
  ],
  'link-name': ['Link has no name', 'Give the link text, an aria-label, or an image with alt text.'],
  list: ['List holds something other than list items', 'Put everything in the list inside an <li>.'],
  listitem: ['List item is outside a list', 'Put it in a <ul> or <ol> that has no other role.'],
  'meta-viewport': ['Page forbids zooming', 'Remove user-scalable=no and maximum-scale from the viewport meta tag.'],
  'nested-interactive': ['Control holds another control', 'Move the inner control out of the outer one.'],
  'page-has-heading-one': ['Page has no level-one heading', 'Start the content with an <h1>.'],
  region: [
    'Content lies outside every landmark',
    'Put all content inside <header>, <nav>, <main>, <aside> or <footer>.',
  ],
  'scrollable-region-focusable': ['Scrolling box cannot be reached by keyboard', 'Add tabindex="0" to it.'],
  'select-name': ['Dropdown has no label', 'Give the select a <label>, or an aria-label.'],
  'svg-img-alt': [
    'SVG image has no text alternative',
    'Give it a <title> or an aria-label, or hide it with aria-hidden="true".',
  ],
};
