import { expect, it } from 'vitest';
import { audit, cli, told } from '../../support/run.js';
import { answer, html, links, PIXEL, serve } from '../../support/site.js';

const PICTURE = `data:image/png;base64,${PIXEL.toString('base64')}`;

async function auditOf(cases, checks = 'content') {
  const pages = Object.entries(cases).map(([name, page]) => [
    `/${name}`,
    typeof page === 'string' && !page.startsWith('<!doctype') ? html(page) : page,
  ]);
  const site = await serve({ '/': html(links(...Object.keys(cases))), ...Object.fromEntries(pages) });
  const run = await audit(site.url, checks, '--offline');
  expect(run.paths).toEqual(expect.arrayContaining(pages.map(([path]) => path)));
  const lines = run.findings
    .filter(({ rule }) => /leaked-value|unrendered|encoding/.test(rule))
    .map(({ page, rule, message }) => `${page.slice(site.url.length)} ${rule.slice(8)}: ${message}`);
  return { ...run, lines: lines.sort() };
}

it('reads every place where a visitor meets text or an address', async () => {
  const { lines, findings } = await auditOf({
    split: '<p class="price">Total <b>$</b><!-- -->NaN</p>',
    title: html('', { title: 'Boots' }).replace('<title>Boots', '<title>undefined | Shop'),
    attributes: `<img src="${PICTURE}" alt="Photo of undefined"><input placeholder="search.placeholder">
      <button aria-label="Remove {{ item }}">x</button><input type="submit" value="Pay $NaN"><input id="city" value="undefined">`,
    option: '<select><option>Leeds<option>[object Object]</select>',
    shadow: '<div><template shadowrootmode="open"><p>Due: Invalid Date</p></template></div>',
    frame: '<iframe title="Note" srcdoc="<p>Itâ€™s here</p>"></iframe>',
    click: '<details><summary>More</summary><p>Delivery is **free** today</p></details>',
    phone: '<style>@media (width > 500px) { p { display: none } }</style><p>Hi, null</p>',
    address: '<a href="/?user=undefined">Profile</a><div style="height: 9px; background: url(/a/null.png)"></div>',
    request: '<script>fetch("/api/users/undefined")</script>',
    beside: '<pre>{{ name }} NaN</pre><p>Hello {{ user }}</p>',
  });
  expect(lines).toEqual([
    'address leaked-value: The address of a is /?user=undefined',
    'address leaked-value: The address of div is /a/null.png',
    'attributes leaked-value: The alternative text of img reads "Photo of undefined"',
    'attributes leaked-value: The label of input reads "Pay $NaN"',
    'attributes leaked-value: The value of input#city reads "undefined"',
    'attributes unrendered: The label of button reads "Remove {{ item }}"',
    'attributes unrendered: The placeholder of input reads "search.placeholder"',
    'beside unrendered: The text of p reads "Hello {{ user }}"',
    'click unrendered: The text of p reads "Delivery is **free** today"',
    'frame encoding: The text of p reads "Itâ€™s here", where "â€™" stands for "’"',
    'option leaked-value: The text of select reads "[object Object]"',
    'phone leaked-value: The text of p reads "Hi, null"',
    'request leaked-value: A script asks for /api/users/undefined',
    'shadow leaked-value: The text of p reads "Due: Invalid Date"',
    'split leaked-value: The text of p.price reads "Total $NaN"',
    'title leaked-value: The page title reads "undefined | Shop"',
  ]);
  const on = (name) => findings.find(({ page }) => page.endsWith(name));
  expect(on('split')).toMatchObject({ type: 'content', severity: 'minor', element: 'p.price', selector: 'p.price' });
  expect(findings.find(({ element }) => element === 'input#city').severity).toBe('info');
  expect(on('click').control.label).toBe('More');
  expect(on('phone').viewport).toBe('375x667');
});

it('is silent about code, prose on the subject, names and what is not shown', async () => {
  const { lines } = await auditOf({
    code: `<p>It is <code>undefined</code>, <kbd>NaN</kbd> or <samp>[object Object]</samp>.</p><pre><span>{{</span> a }} CafÃ©</pre>
      <p style="font-family: monospace">Hello {{ name }}</p><textarea>**Bold** {{ name }}</textarea>`,
    article: html(
      `<p>In JavaScript, a variable without a value is undefined.</p><h2>undefined</h2><h2>NaN</h2>
      <p>Arithmetic on it returns NaN.</p><p>And then one day the whole basket came to $NaN for everyone.</p>
      <table><tr><td><code>String({})</code><td>[object Object]</table><p>That is how a string turns into [object Object].</p>`,
      { title: 'Understanding undefined and NaN' },
    ),
    syntax: '<p>Templates print a value with {{ name }}.</p><ul><li>{{ first_name }}<li>{{ city }}</ul>',
    bold: '<p>The HTML markup is of this form:</p><blockquote><b>&lt;img alt="Tea" src="FILE"></b></blockquote>',
    listing: '<a href="#the-trouble-with-nan">The trouble with NaN</a><h2 id="the-trouble-with-nan">Soon</h2>',
    section: '<a href="#undefined">Read on</a><h2 id="undefined">undefined</h2>',
    names: '<ul><li>home.example.com<li>header.title.png<li>1.2.3<li>jane.doe</ul><button>index.html</button>',
    hidden: '<p hidden>{{ name }}</p><template><p>$NaN</p></template><img hidden src="/undefined" alt="">',
    rendered: '<p id="a">{{ name }}</p><script>a.textContent = "Ada"</script>',
    tooltip: '<button data-bs-html="true" title="<b>Bold</b>">Tip</button>',
    participle: '<p>macros undefined with a flag</p><pre>cc -U</pre>',
    entry: '<a href="/">null</a>, <a href="/">[1]</a>',
    index: '<ul><li><a href="/">driver_bind_text</a><li><a href="/">undefined DELETE trigger behavior</a></ul>',
    sample: '<p>It is written so:</p><blockquote>&lt;img alt="NAME" src="FILE"></blockquote><pre>make docs</pre>',
    icons: `<button><i class="material-icons">expand_more</i></button><button style="font-family: 'Shop Icons'">cart_next</button>`,
    editor: '<div contenteditable>Hello {{ name }}</div>',
  });
  expect(lines).toEqual([]);
});

it('tells each cause once', async () => {
  const undeclared = (text) =>
    answer(200, html(`<p>${text}</p><h2>${text}</h2>`).replace('<meta charset="utf-8">', ''), {
      'content-type': 'text/html; charset=iso-8859-1',
    });
  const run = await auditOf(
    {
      boots: '<p class="price">Boots $NaN</p><a href="/users/undefined">Seller</a>',
      socks: '<p class="price">Socks $NaN</p><p class="price">Laces $NaN</p>',
      keys: '<button>cart.save</button><button>cart.cancel</button>',
      types: '<ul><li>Extends: {net.Socket}<li>Extends: {net.Server}</ul>',
      a: undeclared('Café'),
      b: undeclared('It’s für you'),
    },
    'content,links',
  );
  expect(told(run)).toEqual([
    expect.stringMatching(/^major .*\/users\/undefined/),
    'minor "$NaN" shows in p.price',
    expect.stringMatching(/^minor Template tag "\{net\.\w+\}" shows in li, and 1 more like it$/),
    'minor The page is read as windows-1252, which garbles "CafÃ©"',
    expect.stringMatching(/^minor Translation key "cart\.\w+" shows in button, and 1 more like it$/),
  ]);
  expect(run.problems.find(({ rule }) => rule === 'content/encoding').fix).toContain('<meta charset="utf-8">');
});

it('says so where a page has more leaks than it reports, and keeps a secret out of them', async () => {
  const secret = 'sesame-0123456789-abcdefghij';
  const rows = Array.from({ length: 120 }, (_, row) => `<p>Row ${row}: $NaN</p>`).join('');
  const site = await serve({ '/': html(`<p>${secret} ${'and so on '.repeat(4)}to CafÃ©</p>${rows}`) });
  const run = await cli([site.url, '--checks', 'content', '--screenshots', '0', '--header', `X-Key: ${secret}`]);
  expect(run.findings.filter(({ rule }) => rule === 'content/leaked-value')).toHaveLength(100);
  expect(run.summary.notChecked).toMatchObject([{ check: 'content', reason: expect.stringContaining('over 100') }]);
  expect(JSON.stringify(run.findings)).toContain('CafÃ©');
  expect(JSON.stringify(run.findings)).not.toContain('abcdefghij');
});

it('reads what a script shows to a phone alone', async () => {
  const site = await serve({
    '/': html(
      '<p id="a">Welcome</p><script>if (/Mobile/.test(navigator.userAgent)) a.append(", " + window.user)</script>',
    ),
  });
  expect(told(await audit(site.url, 'content'))).toEqual(['minor "undefined" shows in p#a on a phone']);
});
