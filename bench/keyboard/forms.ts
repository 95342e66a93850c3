import { type Form, PHOTO } from '../rules/subject.js';

const appended = (...all: string[]): Form[] => all.map((append) => ({ append }));
const WORDS = 'Free delivery on all orders';
const css = (rules: string): string => `<style>${rules}</style>`;
const listener = (
  target = 'this.parentNode.querySelector(`#ID`)',
  how = 'addEventListener(`click`, () => {})',
): string => `<img hidden alt="" src="${PHOTO}" onload="${target}.${how}">`;

/** The site's own signs of focus would otherwise mend the fault. */
const PLAIN =
  '#ID{color:#14468c!important;background:none!important;box-shadow:none!important;text-decoration:underline!important;border:0!important}';
const unseen = (markup: string, rules: string): string => css(PLAIN + rules) + markup;
const LINK = '<a id="ID" href="#">Track your order</a>';
const BUTTON = '<button id="ID" type="button">Track your order</button>';
const NO_RING = '#ID:focus{outline:none!important}';
const choice = (type: string): string => `<input id="ID" type="${type}"><label for="ID">Gift wrap</label>`;

const focusVisible = appended(
  unseen(LINK, NO_RING),
  unseen(BUTTON, '#ID{outline:0!important}'),
  unseen(LINK, '#ID:focus-visible{outline-style:none!important}'),
  unseen(BUTTON, '#ID:focus{outline:2px solid transparent!important}'),
  unseen(LINK, '#ID:focus{outline:0 solid red!important}'),
  unseen(LINK.replace('href', 'style="outline:none!important" href'), ''),
  unseen(BUTTON, '#ID{all:unset!important}'),
  unseen(LINK, `${NO_RING}#ID:hover{font-weight:bold}`),
  unseen('<span id="ID" role="button" tabindex="0">Track your order</span>', NO_RING),
  unseen('<details><summary id="ID">Returns</summary>Within a month</details>', NO_RING),
  unseen('<select id="ID" aria-label="Size"><option>Small</select>', NO_RING),
  unseen('<input id="ID" type="submit" value="Send">', NO_RING),
  unseen(choice('checkbox'), '#ID{position:absolute;opacity:0}'),
  unseen(choice('radio'), '#ID{position:absolute;width:1px;height:1px;clip:rect(0 0 0 0)}'),
  unseen(LINK, '#ID{position:absolute;left:-9999px}'),
  unseen(`<span style="position:fixed;top:0;left:0;transform:translateX(-100%)">${LINK}</span>`, ''),
  unseen(`<span style="display:block;height:0;overflow:hidden">${LINK}</span>`, ''),
  unseen(`<span style="opacity:0">${BUTTON}</span>`, ''),
  unseen(LINK.replace('href', 'onfocus="this.blur()" href'), ''),
  unseen(
    `<span style="display:block;overflow:hidden">${LINK}</span>`,
    '#ID{display:block}#ID:focus{outline:2px solid!important;outline-offset:4px!important}',
  ),
);

/** Enough links for one to pass under a bar, and no room kept for it. */
const LIST = `${css('*{scroll-padding:0!important}')}${'<a href="#" style="display:block;line-height:24px">Order history</a>'.repeat(50)}`;
const BARS = [
  'top:0;height:120px;background:#fff',
  'bottom:0;height:90px;background:#222',
  'top:0;height:100px;background:linear-gradient(#fff,#ddd)',
  'bottom:0;height:140px;background:rgb(255 255 255 / .95)',
  'top:0;height:110px;background:#fff8;backdrop-filter:blur(12px)',
];
const focusObscured = [
  (style: string): string => `<div id="ID" style="${style}">${WORDS}</div>`,
  (style: string): string => `<nav id="ID" aria-label="Shop" style="${style}"><a href="#">Offers</a></nav>`,
  (style: string): string => `${css('html{scroll-behavior:smooth}')}<aside id="ID" style="${style}">${WORDS}</aside>`,
  (style: string): string =>
    `<div id="ID" style="${style};background:none"><div style="${style};position:static">${WORDS}</div></div>`,
].flatMap((bar) =>
  BARS.map(
    (look): Form => ({ first: bar(`position:fixed;left:0;width:100%;margin:0;z-index:99999;${look}`), append: LIST }),
  ),
);

const meaninglessAlt = appended(
  ...[
    ...['hero.jpg', 'team-photo.PNG', 'IMG_4021', 'DSC00412.JPG', '/uploads/2024/banner.webp', 'logo_final_v2.svg'],
    ...['Screenshot 2024-03-02 at 10.15.44', 'https://cdn.example/a.png?w=300', 'image', 'Photo', 'picture', 'img'],
    ...['image 3', 'alt text', 'Image description', 'placeholder', 'Untitled', '...'],
  ].map((alt) => `<img id="ID" src="${PHOTO}" width="60" alt="${alt}">`),
  `<input id="ID" type="image" src="${PHOTO}" width="60" alt="submit.gif">`,
  '<svg id="ID" role="img" aria-label="graphic" width="30" height="30"><circle r="9"/></svg>',
);

const placeholderLabel = appended(
  ...['text', 'email', 'password', 'tel', 'url', 'number'].flatMap((type) => [
    `<input id="ID" type="${type}" placeholder="Your ${type}">`,
    `<span><label>Your ${type}</label><input id="ID" type="${type}" placeholder="Type here"></span>`,
  ]),
  '<textarea id="ID" placeholder="Your message"></textarea>',
  '<input id="ID" placeholder="Postcode" required autocomplete="postal-code">',
  '<label for="other">Town</label><input id="ID" placeholder="Leeds">',
  '<label><input id="ID" placeholder="Voucher code"></label>',
  '<label for="ID"></label><input id="ID" placeholder="Company">',
  '<input id="ID" aria-label="" placeholder="Card number">',
  '<span>Name</span> <input id="ID" placeholder="Jane Doe">',
  '<input id="ID" placeholder="Email"><button type="button">Subscribe</button>',
);

const HAND = 'style="cursor:pointer;display:inline-block;padding:6px"';
const mouseOnly = appended(
  ...['span', 'div', 'b'].map((tag) => `<${tag} id="ID" onclick="order()">Order now</${tag}>`),
  ...['span', 'div', 'u'].map((tag) => `<${tag} id="ID" ${HAND}>Order now</${tag}>${listener()}`),
  `<span id="ID" ${HAND}>Order now</span>${listener(undefined, 'onclick = () => {}')}`,
  `<a id="ID">Order now</a>${listener()}`,
  '<a id="ID" onclick="order()">Order now</a>',
  `<span id="ID" role="button">Order now</span>${listener()}`,
  `<span id="ID" role="link">Order now</span>${listener()}`,
  `<span id="ID" class="order-button">Order now</span>${listener()}`,
  `<img id="ID" src="${PHOTO}" width="60" alt="Enlarge" onclick="enlarge()">`,
  `<svg id="ID" ${HAND} width="20" height="20"><path d="M0 0 20 20" stroke="red"/></svg>${listener()}`,
  `<span id="ID" ${HAND}>×</span>${listener()}`,
  '<span id="ID" data-bs-toggle="collapse" data-bs-target="#more">Shipping</span>',
  `<span><span id="ID" ${HAND}>Green</span></span>${listener('this.previousSibling')}`,
  '<label id="ID"><input type="checkbox" style="display:none">Gift wrap</label>',
  '<label id="ID" for="ID-file">Upload a photo</label><input id="ID-file" type="file" hidden>',
  '<label id="ID"><input type="radio" style="visibility:hidden">By post</label>',
);

const skip = (href: string, text = 'Skip to main content', more = ''): Form => ({
  first: `<a id="ID" href="${href}">${text}</a>${more}`,
});
const deadSkipLink = [
  ...['#', '', 'javascript:void(0)', 'javascript:;', '#!'].map((href) => skip(href)),
  ...['Skip navigation', 'Jump to content', 'Zum Inhalt springen', 'Aller au contenu', 'Saltar al contenido'].map(
    (text) => skip('#', text),
  ),
  skip('#start', undefined, '<a id="start" hidden></a>'),
  skip('#start', 'Skip to content', '<div id="start" style="display:none"></div>'),
  skip('#start', 'Skip to main', '<div hidden><h2 id="start">Start</h2></div>'),
  skip('#start', 'Skip the menu', '<a name="start" style="visibility:hidden"></a>'),
  skip('#start', undefined, '<p id="start" hidden></p><p id="start"></p>'),
  skip('/other.html#start', undefined, '<a id="start"></a>'),
  skip('elsewhere/#start', 'Skip to content', '<a id="start"></a>'),
  skip('#ID'),
  { first: '<div id="start"><a id="ID" href="#start">Skip to content</a></div>' },
  { first: '<a id="start"></a><a id="ID" href="#start">Skip to content</a>' },
];

/** Each fits its text as planted. Sizes are the same whatever the site's root font size is. */
const box = (style: string, content = WORDS, tag = 'span'): string =>
  `<${tag} id="ID" style="display:block;overflow:hidden;box-sizing:content-box;padding:0;margin:0;font:16px/20px monospace;letter-spacing:0;word-spacing:0;white-space:normal;${style}">${content}</${tag}>`;
const SCALES = 'font:medium/1.2 sans-serif';
const textLost = appended(
  ...['span', 'button', 'b'].flatMap((tag) => [
    box('width:28ch;height:20px', WORDS, tag),
    box('width:28ch;white-space:nowrap', WORDS, tag),
  ]),
  box('width:28ch;max-height:22px'),
  box('max-width:28ch;white-space:pre'),
  box('width:15ch;height:40px', 'Free delivery on all orders'.replace('all', 'large')),
  box('width:10ch', 'Newsletter'),
  box('width:28ch;height:20px;overflow:clip'),
  box('width:28ch;height:22px', `<span style="display:block"><em>${WORDS}</em></span>`),
  box('height:80px', 'Tea<br>Coffee<br>Cocoa<br>Juice'),
  box('width:28ch;height:20px;display:flex;align-items:center'),
  box(`height:20px;${SCALES}`, 'In stock'),
  box(`max-height:22px;${SCALES}`, 'New'),
  box(`width:90px;white-space:nowrap;${SCALES}`, 'Add to cart'),
  box(`width:140px;height:44px;${SCALES}`),
  box(`width:64px;aspect-ratio:2;${SCALES}`, 'On sale'),
  box(`height:48px;${SCALES}`, 'Monday<br>Friday'),
);

export const FORMS: Record<string, Form[]> = {
  'accessibility/focus-visible': focusVisible,
  'accessibility/meaningless-alt': meaninglessAlt,
  'accessibility/placeholder-label': placeholderLabel,
  'accessibility/mouse-only': mouseOnly,
  'accessibility/text-lost': textLost,
  'accessibility/focus-obscured': focusObscured,
  'accessibility/dead-skip-link': deadSkipLink,
};
