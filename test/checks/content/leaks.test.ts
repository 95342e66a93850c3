import { describe, expect, it } from 'vitest';
import { leakInAddress } from '../../../src/checks/content/leaks/in-page/signs/address.js';
import { reread } from '../../../src/checks/content/leaks/in-page/signs/encoding.js';
import { HINT, isLeak, sightingsIn } from '../../../src/checks/content/leaks/in-page/signs/index.js';

function leaksIn(text, { role = 'text', lang = 'en', hasCode = false, isDiscussed = false } = {}) {
  const page = { hasCode, discusses: () => isDiscussed };
  const sightings = HINT.test(text) ? sightingsIn({ text, role, lang }) : [];
  return sightings.filter((sighting) => isLeak(sighting, page)).map(({ kind, text }) => `${kind} ${text}`);
}

describe('speaks', () => {
  it.each([
    ['undefined', 'value undefined'],
    ['Welcome back, undefined!', 'value undefined'],
    ['Hello undefined, your parcel is on its way.', 'value undefined'],
    ['undefined undefined', 'value undefined undefined'],
    ['You have undefined new messages', 'value undefined'],
    ['undefined liked your photo', 'value undefined'],
    ['Boots | undefined', 'value undefined'],
    ['Your order will be sent to undefined as soon as it is packed.', 'value undefined'],
    ['Results for "undefined"', 'value undefined'],
    ['Adaundefined', 'value undefined'],
    ['Total: $NaN', 'value NaN'],
    ['NaN% off', 'value NaN'],
    ['NaN €', 'value NaN'],
    ['Updated NaN days ago', 'value NaN'],
    ['Your balance is NaN', 'value NaN'],
    ['NaN/NaN/NaN', 'value NaN/NaN/NaN'],
    ['NaNkg', 'value NaN'],
    ['Infinity% growth', 'value Infinity'],
    ['Hello, null', 'value null'],
    ['Phone: null', 'value null'],
    ['Leeds, null', 'value null'],
    ['Error: [object Object]', 'value [object Object]'],
    ['By [object Promise]', 'value [object Promise]'],
    ['Published Invalid Date', 'value Invalid Date'],
    ['Due: Invalid date', 'value Invalid date'],
    ['Owner: <no value>', 'value <no value>'],
    ['Hello {{ user.name }}', 'template {{ user.name }}'],
    ['{{title}}', 'template {{title}}'],
    ['{% include footer.html %}', 'template {% include footer.html %}'],
    [`Thanks, $\{name}`, `template $\{name}`],
    ['<%= total %>', 'template <%= total %>'],
    ['You have {count} items', 'template {count}'],
    ['Hello %s', 'template %s'],
    ['%VITE_APP_TITLE%', 'template %VITE_APP_TITLE%'],
    ['Delivery is **free** this week', 'markdown **free**'],
    ['See [our prices](/prices) first', 'markdown [our prices](/prices)'],
    ['## Opening hours', 'markdown ## Opening hours'],
    ['<p>Fresh bread daily</p>', 'html <p>Fresh bread daily</p>'],
    ['First floor<br>Leeds', 'html <br>'],
    ['Fish &amp; chips', 'entity &amp;'],
    ['It&#39;s here', 'entity &#39;'],
    ['home.hero.title', 'key home.hero.title'],
    ['checkout.submit_button', 'key checkout.submit_button'],
    ['NAV.HOME', 'key NAV.HOME'],
    ['translation missing: en.cart.total', 'key translation missing: en.cart.total'],
    ['CafÃ© au lait', 'misread Ã©'],
    ['Itâ€™s here', 'misread â€™'],
    ['Â© 2024', 'misread Â©'],
    ['Great ðŸ˜€', 'misread ðŸ˜€'],
    ['æ—¥æœ¬èªž', 'misread æ—¥æœ¬èªž'],
    ['РџСЂРёРІРµС‚', 'misread РџСЂРёРІРµС‚'],
    ['M\uFFFDnchen', 'replaced \uFFFD'],
    ['Caf\\u00e9', 'escape \\u00e9'],
  ])('%s', (text, leak) => expect(leaksIn(text)).toEqual([leak]));

  it('of a list of objects', () => expect(leaksIn('Tags: [object Object],[object Object]')).toHaveLength(2));

  it('of a price, even on a page that explains NaN', () =>
    expect(leaksIn('Total: $NaN', { hasCode: true, isDiscussed: true })).toEqual(['value NaN']));
  it('of a key on a button, even beside code samples', () =>
    expect(leaksIn('wizard.finish.label', { hasCode: true, role: 'control' })).toHaveLength(1));
});

describe('is silent', () => {
  it.each([
    'The order of the rows is undefined.',
    'This leads to undefined behaviour.',
    'He left for an undefined period.',
    'The role was largely undefined at first.',
    'Undefined',
    'The function returns undefined when nothing matches.',
    'null vs undefined',
    'Why NaN is not equal to NaN',
    'Our users saw "$NaN" at the checkout.',
    'If parsing fails, the page shows Invalid Date instead.',
    'An object that is coerced to a string gives [object Object].',
    'The contract is null and void.',
    'We reject the null hypothesis.',
    'Send it to /dev/null',
    'undefined.js',
    'null.example.com',
    'is-undefined',
    'NaNoWriMo starts in November',
    'NaN3 is sodium azide',
    'Nan baked naan',
    'To Infinity and beyond',
    'Invalid date format',
    'Invalid date. Please enter a day in the future.',
    'Use {{ name }} to insert the name.',
    'In a template, {% if %} opens a block.',
    'GET /users/{id}',
    'HEAD@{1}',
    `$\{HOME}`,
    'The set {1, 2, 3}',
    '20%s of it',
    '2**8 and 2**16',
    'f(*args, **kwargs)',
    'Card **** **** 1234',
    '__init__',
    'handlers[name](event)',
    'In markdown, **bold** is written with asterisks.',
    '# of items',
    '#1 in sales',
    'The <p> element holds a paragraph.',
    'git add <file>',
    'a < b and c > d',
    'Write &amp; for an ampersand.',
    'R&D; and more',
    'package.json',
    'home.example.com',
    'app.config.ts',
    'header.png',
    'shop.acme.de',
    'v1.2.3',
    '10.4.1-beta.2',
    'jane.doe',
    'Node.js',
    'os.path.join',
    'checkout.session.completed',
    'DATABASE_URL',
    'NÃO SÃO PAULO',
    '“IRMÃ”',
    '„groß“',
    '«\u00A0café\u00A0»',
    'Âge, Ångström, Äpfel, château',
    'Привет, Россия. СССР',
    '日本語',
  ])('%s', (text) => expect(leaksIn(text)).toEqual([]));

  it('about the German for zero', () => expect(leaksIn('Wir starten bei null', { lang: 'de' })).toEqual([]));
  it('about a cell on a page that explains it', () => expect(leaksIn('NaN', { isDiscussed: true })).toEqual([]));
  it('about an API beside code samples', () => expect(leaksIn('document.title', { hasCode: true })).toEqual([]));
});

it.each([
  ['/users/undefined', 'undefined'],
  ['undefined/logo.png', 'undefined'],
  ['/avatars/null.jpg', 'null'],
  ['https://example.comundefined', 'undefined'],
  ['/search?page=NaN&q=a', 'NaN'],
  ['/p/[object%20Object]', '[object%20Object]'],
  ['mailto:undefined', 'undefined'],
  ['#/orders/undefined', 'undefined'],
  ['/blog/what-is-undefined', undefined],
  ['/undefined-behaviour/', undefined],
  ['/annulled?nullable=true', undefined],
  ['https://example.org/docs/Reference/Global_Objects/undefined', undefined],
  ['/types.html#null', undefined],
  ['javascript:void(null)', undefined],
])('the address %s holds %s', (address, value) => expect(leakInAddress(address)?.value).toBe(value));

it('says what misread text stands for', () => expect(['Ã©', 'â€™', 'РџСЂРё'].map(reread)).toEqual(['é', '’', 'При']));
