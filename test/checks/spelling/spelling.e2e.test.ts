import { buildTrie, serializeTrie } from 'cspell-trie-lib';
import { expect, it } from 'vitest';
import { audit, cli, folder } from '../../support/run.js';
import { html, links, serve } from '../../support/site.js';

async function auditPage(body: string, options = {}, ...args: string[]) {
  const site = await serve({ '/': html(body, options) });
  const run = await audit(site.url, 'spelling', ...args);
  return { ...run, words: run.findings.map(({ word }) => word).sort() };
}

it('leaves code, addresses, names, jargon, filler, dialects and untranslatable text alone', async () => {
  const { words, summary } = await auditPage(`
    <pre>recieve teh mesage</pre><p>Call <code>adress</code>, <kbd>seperate</kbd> or <code>grep</code>ping.</p>
    <p>Use getUsrName, usr_nmae and 9fceb02d0ae5 at https://example.com/occured or occured@example.com.</p>
    <p>Ask Siobhan Teh about OTU, kubectl and the unmergeable subcommands.</p>
    <p>Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt.</p>
    <p>We sell <span translate="no">definately</span> and <span class="notranslate">wierd</span> things.</p>
    <p>Pick a colour or a color. <del>Untill</del><ins>Until</ins> then, wait.</p>
    <p><i class="material-icons">libary</i> Books</p><textarea aria-label="Note">becuase</textarea>
    <script>const beleive = 1;</script><style>.freind {}</style><template><p>tommorow</p></template>`);
  expect(words).toEqual([]);
  expect(summary).toMatchObject({ status: 'passed', notChecked: [] });
});

it('reads a word as the eye does, across markup, soft hyphens and zero-width characters', async () => {
  const { words } = await auditPage(`
    <p>Our docu&shy;men&shy;tation is beau&#8203;tiful, <b>ex</b>traordinary and acces<wbr>sible.</p>
    <p><span style="float:left">T</span>omorrow we open.</p>
    <p><a href="#" style="margin-right:8px">Order</a><a href="#">s</a></p>
    <p style="display:flex"><span>the</span> <span>the</span></p>
    <p>You will re<b>cie</b>ve a sep&shy;er&zwj;ate bill.</p>`);
  expect(words).toEqual(['recieve', 'seperate']);
});

it('finds typos in the head, in attributes, on buttons, in hidden text, shadow roots and frames', async () => {
  const body = `
    <img alt="A beautifull view" src="data:,"><input aria-label="Your adress" placeholder="Serach the shop">
    <button>Sumbit</button><input type="submit" value="Recieve news"><select><option>Febuary</option></select>
    <p hidden>It occured late.</p><iframe title="Inner" src="/inner"></iframe>
    <div id="host"><template shadowrootmode="open"><p>A wierd <slot></slot></p></template>mesage</div>`;
  const site = await serve({
    '/': html(body, { title: 'Home' })
      .replace('<title>Home', '<title>Welcom home')
      .replace('About Home', 'We sell vegteables')
      .replace('<html', '<html translate="no"'),
    '/inner': html('<p>Wait untill noon.</p>'),
  });
  const { findings } = await audit(site.url, 'spelling', '--max-pages', '1');
  expect(findings.map(({ word }) => word).sort()).toEqual(
    'Febuary Recieve Serach Sumbit Welcom adress beautifull mesage occured untill vegteables wierd'.split(' '),
  );
  expect(findings.find(({ word }) => word === 'wierd')).toMatchObject({
    type: 'spelling',
    rule: 'spelling/typo',
    severity: 'minor',
    suggestion: 'weird',
    context: 'A wierd mesage',
    selector: expect.stringContaining(' >>> '),
  });
});

it('does not check other languages as English, marked or not, and says what it skipped', async () => {
  const german = '<p>Wir haben eine Adresse und ein Produkt für die Entwicklung, das nicht teuer ist.</p>';
  const site = await serve({
    '/': html(`<p>Nous avons une adresse et un exemple pour le projet dans la région.</p>
      <p>We recieve <span lang="es">clientes</span> daily.</p>${links('/marked', '/unmarked')}`),
    '/marked': html(german, { lang: 'de', title: 'Produkt' }),
    '/unmarked': html(german, { title: 'Adresse' }),
  });
  const { findings, summary } = await audit(site.url, 'spelling');
  expect(findings.map(({ word }) => word)).toEqual(['recieve']);
  const skipped = summary.notChecked.map(
    ({ page, reason }) => `${new URL(page).pathname} ${/French|German/.exec(reason)}`,
  );
  expect(skipped.sort()).toEqual(['/ French', '/marked German', '/unmarked German']);
});

it('reports only the faults of grammar that are certain', async () => {
  const { findings } = await auditPage(`
    <p>Open the <em>the</em> door. There was a error. We could of won.</p>
    <p>She had had an hour to help a user.</p><h2>Go to</h2><p>to the shop</p>`);
  expect(findings.map(({ rule, word, suggestion }) => [rule, word, suggestion]).sort()).toEqual([
    ['spelling/grammar', 'a error', 'an error'],
    ['spelling/grammar', 'could of', 'could have'],
    ['spelling/grammar', 'the the', 'the'],
  ]);
});

it('names the control that revealed a typo', async () => {
  const { findings } = await auditPage(`
    <button aria-expanded="false" aria-controls="more" onclick="more.textContent = 'We recieve returns.'">Returns</button>
    <div id="more"></div>`);
  expect(findings).toMatchObject([{ word: 'recieve', control: { label: 'Returns' } }]);
});

it('makes one problem of a slip in a shared footer, alike in a crawl, on one page and in a merge of shards', async () => {
  const paths = ['/a', '/b', '/c'];
  const footer = '<footer>Fresh vegteables every day</footer>';
  const site = await serve({
    '/': html(`<p>Then add the varint to it.</p>${links(...paths)}${footer}`),
    ...Object.fromEntries(paths.map((path) => [path, html(`<pre>varint</pre>${footer}`)])),
  });
  const crawl = await audit(site.url, 'spelling');
  expect(crawl.problems).toMatchObject([{ rule: 'spelling/typo', findings: 4 }]);
  const alone = await audit(`${site.origin}/b`, 'spelling');
  expect(alone.problems.map(({ id }) => id)).toEqual([crawl.problems[0].id]);
  const shards = [];
  for (const shard of ['1/2', '2/2']) shards.push((await audit(site.url, 'spelling', '--shard', shard)).out);
  const merged = await cli(['merge', ...shards]);
  expect(merged.problems.map(({ id, pages }) => ({ id, pages }))).toEqual([
    { id: crawl.problems[0].id, pages: crawl.problems[0].pages },
  ]);
});

it("honours words, word lists, the repository's cspell config and the rule for unknown words", async () => {
  const site = await serve({ '/': html('<p>We recieve a wierd and seperate zorblax.</p>') });
  const cwd = folder({
    'ours.txt': 'wierd\r\n',
    'cspell.json': '{ "words": ["seperate"], /* theirs */ "import": "./more.js" }',
    'more.js': 'throw new Error("ran");',
  });
  const options = ['--words', 'recieve', '--dictionaries', 'ours.txt', '--rules', 'spelling/unknown-word=major'];
  const { findings, summary, code } = await cli([site.url, '--checks', 'spelling', ...options], { cwd });
  expect(findings).toMatchObject([{ rule: 'spelling/unknown-word', word: 'zorblax' }]);
  expect(summary.notChecked).toMatchObject([{ check: 'spelling', reason: expect.stringContaining('more.js') }]);
  expect(code).toBe(1);
});

it('checks another language with its cspell dictionary', async () => {
  const trie = [...serializeTrie(buildTrie(['wir', 'haben', 'eine', 'Wohnung']).root, { version: 3, base: 32 })];
  const site = await serve({ '/': html('<p>Wir haben eine Wohnnug.</p>', { lang: 'de' }) });
  const { findings } = await audit(
    site.url,
    'spelling',
    '--dictionaries',
    `${folder({ 'de_DE.trie': trie.join('') })}/de_DE.trie`,
  );
  expect(findings).toMatchObject([{ word: 'Wohnnug', suggestion: 'Wohnung' }]);
});

it('ends with an error where a named dictionary cannot be loaded', async () => {
  const site = await serve({ '/': html() });
  const { code, output } = await audit(site.url, 'spelling', '--dictionaries', 'absent.txt');
  expect(code).toBe(2);
  expect(output).toContain('absent.txt does not exist');
});
