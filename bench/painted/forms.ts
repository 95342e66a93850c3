import { type Form, PHOTO } from '../rules/subject.js';

const texts = (...all: string[]): Form[] => all.map((text) => ({ text }));
const styles = (...all: string[]): Form[] => all.map((style) => ({ style }));
const markup = (...all: string[]): Form[] => all.map((append) => ({ append }));
const misread = (text: string): string =>
  Array.from(
    Buffer.from(text),
    (byte) => '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'[byte - 0x80] ?? String.fromCharCode(byte),
  ).join('');

const WORDS = 'Delivery is free on every order until the end of the month';
/** 200 × 100 px. */
const photo = (attributes: string, around = ''): string =>
  `<span style="display: block; ${around}"><img id="ID" alt="A field" src="${PHOTO}" ${attributes}></span>`;
const sized = (style: string, around = ''): string => photo(`style="${style}"`, around);
const pair = (first: string, second: string, around = ''): string =>
  `<span id="ID" style="display: block; position: relative; text-align: start; ${around}"><span id="ID-a" style="display: block; ${first}">${WORDS}</span><span id="ID-b" style="display: block; ${second}">Only three left in stock</span></span>`;
const boxed = (outer: string, inner = '', tag = 'span'): string =>
  `<${tag} id="ID" style="display: block; overflow: hidden; text-align: start; ${outer}"><span style="display: block; ${inner}">${WORDS}</span></${tag}>`;
const ONE_LINE = 'white-space: nowrap; overflow: hidden';

export const FORMS: Record<string, Form[]> = {
  'content/leaked-value': [
    ...texts(
      'Welcome back, undefined!',
      'Total: $NaN',
      '[object Object]',
      'Last updated Invalid Date',
      'undefined',
      'NaN% complete',
      'Showing 1 to 10 of NaN entries',
      'undefined undefined',
      'Posted by null',
      'You have undefined unread messages',
      'Tags: [object Object],[object Object]',
      'Your trial ends in NaN days, so choose a plan soon.',
      'We have sent a confirmation to undefined.',
      'NaN:NaN',
    ),
    ...markup(
      `<img id="ID" src="${PHOTO}" width="40" alt="Portrait of undefined">`,
      '<input id="ID" placeholder="Search undefined…">',
      '<button id="ID" aria-label="Remove [object Object]">×</button>',
      '<a id="ID" href="/users/undefined/orders">Orders</a>',
      '<img id="ID" alt="" width="20" height="20" src="/avatars/null.png">',
      '<details><summary>Delivery</summary><span id="ID">Arrives on Invalid Date</span></details>',
    ),
  ],
  'content/unrendered': [
    ...texts(
      'Hello, {{ user.firstName }}',
      '{{pageTitle}}',
      '{% if cart.items %}',
      `You have $\{count} items in your basket`,
      '<%= product.name %>',
      'Delivery is **free** this week',
      'Read [our guide](https://example.com/guide) first',
      '## Opening hours',
      '<p>Baked fresh every morning</p>',
      'Open daily<br>9 to 5',
      'Terms &amp; conditions',
      'We&#39;re hiring',
      'home.hero.title',
      'translation missing: en.orders.heading',
      'Welcome, %{name}',
      '<a href="/offers">Offers</a>',
    ),
    ...markup(
      '<button id="ID">common.buttons.save</button>',
      '<input id="ID" placeholder="form.email.placeholder">',
      `<img id="ID" src="${PHOTO}" width="40" alt="{{ image.alt }}">`,
      '<details><summary>Returns</summary><span id="ID">Within <b>{days}</b> days</span></details>',
    ),
  ],
  'content/encoding': [
    ...texts(
      ...['Café', 'It’s here', '© 2024', 'Größe', '“Quoted”', 'Mañana', '£20', '9–5', 'São Paulo', 'Łódź', '5 €'].map(
        misread,
      ),
      ...['Привет', '日本語', 'Thanks 🙂', 'voilà tout', misread('é')].map(misread),
      'M\uFFFDnchen',
      'Price \uFFFD 20',
    ),
    ...markup(
      `<input id="ID" placeholder="${misread('Prénom')}">`,
      `<img id="ID" src="${PHOTO}" width="40" alt="${misread('Zürich')}">`,
    ),
  ],
  'layout/overlap': [
    ...styles('width: 70px; line-height: 5px', 'width: 80px; line-height: .4'),
    ...markup(
      pair('', 'position: absolute; top: 0; inset-inline-start: 0'),
      pair('', 'position: absolute; top: 3px; inset-inline-start: 40px'),
      pair('', 'position: absolute; bottom: 0'),
      pair('', 'margin-top: -1.3em'),
      pair('margin-bottom: -1.4em', ''),
      pair('', 'transform: translateY(-90%)'),
      pair('', 'position: relative; top: -1.3em'),
      pair('width: 120px; height: 1.5em', ''),
      pair('width: 150px; max-height: 1.4em', 'background: #8882'),
      pair('flex: 0 0 50px; min-width: 0; white-space: nowrap', '', 'display: flex'),
      pair('white-space: nowrap; min-width: 0', '', 'display: grid; grid-template-columns: 40px 1fr'),
      pair('grid-area: 1/1', 'grid-area: 1/1', 'display: grid'),
      pair('float: inline-start; width: 60px; white-space: nowrap', ''),
      pair('white-space: nowrap', 'margin-inline-start: -90px', 'display: flex'),
      pair('position: absolute', ''),
      pair('font-size: 24px', 'position: absolute; top: 8px; font-size: 13px'),
      pair('', 'position: absolute; top: 0; color: crimson; z-index: 5'),
      `<details><summary>Stock</summary>${pair('', 'position: absolute; top: 0')}</details>`,
    ),
  ],
  'layout/clipped': [
    ...styles(
      `${ONE_LINE}; width: 50px`,
      `${ONE_LINE}; max-width: 4em`,
      'overflow: hidden; height: .7em; padding: 0',
      'overflow: hidden; width: 60px; height: 2.1em; padding: 0',
      'overflow: clip; white-space: nowrap; width: 45px',
      'overflow: hidden; text-indent: -22px; padding: 0',
      'overflow: hidden; width: 60px; max-height: 30px; padding: 0',
    ),
    ...markup(
      boxed('width: 120px', 'white-space: nowrap'),
      boxed('width: 140px', 'width: 400px'),
      boxed('width: 100px', 'min-width: 300px'),
      boxed('width: 110px; height: 37px'),
      boxed('width: 130px; height: 1.5em; line-height: 1.5'),
      boxed('height: 10px'),
      boxed('line-height: 1.4', 'margin-top: -.8em'),
      boxed('', 'margin-inline-start: -40px'),
      boxed('width: 150px', 'position: relative; inset-inline-start: 70px; white-space: nowrap'),
      boxed('width: 90px; white-space: nowrap', '', 'button'),
      boxed('width: 120px; display: flex; justify-content: center', 'white-space: nowrap'),
      '<input id="ID" type="submit" value="Continue to payment" style="width: 70px">',
      `<details><summary>Offer</summary>${boxed('width: 120px', 'white-space: nowrap')}</details>`,
    ),
  ],
  'layout/distorted-image': markup(
    ...['100px', '80px', '40px', '25px'].map((height) => sized(`width: 100px; height: ${height}`)),
    ...['30px', '64px'].map((size) => sized(`width: ${size}; height: ${size}; border-radius: 50%`)),
    sized('width: 100%; height: 120px', 'width: 140px'),
    sized('width: 100%; height: 100%', 'width: 90px; height: 70px'),
    sized('width: 200px; height: 100px; max-width: 100%', 'width: 130px'),
    sized('width: 120px; max-height: 40px'),
    sized('width: 80px; min-height: 70px'),
    sized('width: 90px; aspect-ratio: 1'),
    sized('width: 120px; aspect-ratio: 4/3'),
    sized('width: 100px; height: auto', 'display: flex; height: 90px'),
    sized('width: 100px; transform: scaleY(.6)'),
    sized('width: 90px; height: 90px; object-fit: fill; padding: 5px'),
    sized('position: absolute; width: 100%; height: 100%', 'position: relative; width: 80px; height: 80px'),
    photo('loading="lazy" style="width: 60px; height: 60px"'),
    photo(`srcset="${PHOTO} 2x" style="width: 100px; height: 75px"`),
    `<details><summary>Picture</summary>${sized('width: 70px; height: 70px')}</details>`,
  ),
};
