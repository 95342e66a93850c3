import { describe, expect, it } from 'vitest';
import { checkPage, checkSite, fixesIn } from './support.js';

describe('typos', () => {
  it.each([
    ['You will recieve a letter.', 'recieve > receive'],
    ['Open teh door.', 'teh > the'],
    ['It is definately worth it.', 'definately > definitely'],
    ['We keep them seperate.', 'seperate > separate'],
    ['It doesnt matter.', "doesnt > doesn't"],
    ['Hello wrold, how are you?', 'wrold > world'],
    ['Fresh vegteables every day.', 'vegteables > vegetables'],
    ['Our kitchn opens at noon.', 'kitchn > kitchen'],
    ['Walk through the gardden.', 'gardden > garden'],
    ['We are shiping it today.', 'shiping > shipping'],
    ['A well-knwon brand.', 'knwon > known'],
    ["Ask the custmoer's bank.", 'custmoer > customer'],
    ['Recieve our news', 'Recieve > Receive'],
    ['Press Recieve to go on.', 'Recieve > Receive'],
    ['RECIEVE OUR NEWS', 'RECIEVE > RECEIVE'],
    ['Sumbit', 'Sumbit > Submit'],
    ['Serach…', 'Serach > Search'],
    ['Serach prodcuts...', 'Serach > Search,prodcuts > products'],
    ['Find vegteables…', 'vegteables > vegetables'],
    ['👋Fresh vegteables→', 'vegteables > vegetables'],
    ['Abuot us', 'Abuot > About'],
    ['Welcom to the shop', 'Welcom > Welcome'],
    ['Frequently Asked Qeustions', 'Qeustions > Questions'],
    ['Account Setings', 'Setings > Settings'],
    ['Open the teh door.', 'teh > the'],
    ['We ask again and agian.', 'agian > again'],
    ['Or pick a separate. Seperate ones cost more.', 'Seperate > Separate'],
    ['Teh qiuck borwn fox', 'Teh > The,borwn > brown,qiuck > quick'],
  ])('finds the fault in "%s"', async (text, fixes) => {
    expect((await fixesIn(text)).sort().join()).toBe(fixes);
  });

  it.each([
    'Pick a colour or a color, then organise or organize it.',
    'Call getUsrName or usr_nmae, or pass --verbos to recieve().',
    'Commit 9fceb02d0ae5 is at https://example.com/recieve and in src/utlis/teh.',
    'Write to recieve@example.com or visit teh.example.',
    'Ask Siobhan Teh or Gaston Leval about Flickr and Tumblr.',
    'She worked at the Stichting Mathematisch Centrum for years.',
    'Grindr',
    'Write receive, not recieve.',
    'Fixes such as teh → the are welcome.',
    'A name that starts with assert, assret, asert or assrt is refused.',
    'The TLS, HSA and OTU settings',
    'Run kubectl against the webhook, then dedupe the unmergeable subcommands.',
    'Our shoppable athleisure comes in three colorways.',
    'A naïve café in São Paulo',
    'Read how we improved the configur…',
    "We were just talkin' about it.",
    'Restart systemd-networkd and mis-set the clock.',
    'List the enumerables and the referers.',
    'The file is unparseable, and its formattings differ.',
    'They moved it to Continuent Tungsten last year.',
    'See page xlvii of the preface.',
    'Keep \uFFFCing the logs and count the \uFFFCes.',
    'constructor prototype toString valueOf __proto__',
  ])('leaves "%s" alone', async (text) => {
    expect(await fixesIn(text)).toEqual([]);
  });

  it('gives the word, its correction, its context and its place', async () => {
    const control = { label: 'Shipping', selector: '#tab' };
    const text = `${'Some words come first. '.repeat(5)}You will recieve \uFFFC soon.`;
    const { observations } = await checkPage([
      { text, hidden: true },
      { text, selector: '#panel', control },
    ]);
    expect(observations).toMatchObject([
      { rule: 'spelling/typo', cause: 'recieve', word: 'recieve', suggestion: 'receive', selector: '#panel', control },
    ]);
    expect(observations[0].context).toBe('…come first. Some words come first. You will recieve … soon.');
  });

  it('reports known misspellings as the page finishes', async () => {
    const { streamed, fixes } = await checkPage(['You will recieve fresh vegteables.']);
    expect(streamed.map(({ word }) => word)).toEqual(['recieve']);
    expect(fixes).toHaveLength(2);
  });

  it('copes with one endless word and with endless punctuation', async () => {
    expect(await fixesIn('a'.repeat(500_000), '('.repeat(500_000), 'a-'.repeat(250_000), 'a '.repeat(50_000))).toEqual(
      [],
    );
  });
});

describe('the whole site', () => {
  const slip = { texts: ['Then add the varint to it.'] };

  it('gives one cause to a word however it is capitalised', async () => {
    const { observations } = await checkSite([{ texts: ['Recieve it'] }, { texts: ['We recieve it.'] }]);
    expect(observations.map(({ cause }) => cause)).toEqual(['recieve', 'recieve']);
  });

  it.each([
    ['a code sample', { texts: [], code: ['varint'] }],
    ['an address', { texts: [], links: ['https://example.com/docs/varint'] }],
    ['a name', { texts: ['We bought it from Varint last year.'] }],
    ['other sentences', { texts: ['Each varint holds a number.', 'Read one varint from the stream.'] }],
  ])('takes a word as meant where another page has it in %s', async (_, other) => {
    expect((await checkSite([slip])).fixes).toEqual(['varint > variant']);
    expect((await checkSite([slip, other])).fixes).toEqual([]);
    expect((await checkSite([other, slip])).fixes).toEqual([]);
  });

  it('reports a slip in a shared footer on every page', async () => {
    expect((await checkSite(Array(30).fill(slip))).fixes).toHaveLength(30);
  });

  it('reports a known misspelling however often it is used, in code too', async () => {
    const texts = ['We recieve mail.', 'They recieve parcels.', 'To recieve more, ask.', 'I recieve none.'];
    expect((await checkSite([{ texts, code: ['recieve'] }])).fixes).toHaveLength(4);
  });
});

describe('unknown words', () => {
  const texts = ['You will recieve the zorblax and a zorblax with vegteables.'];
  const found = async (on) => (await checkPage(texts, { on })).observations.map(({ rule, word }) => `${rule} ${word}`);

  it('are reported once a page when the rule is on, and typos stay typos', async () => {
    expect(await found(['typo', 'unknown-word'])).toEqual([
      'spelling/typo recieve',
      'spelling/unknown-word zorblax',
      'spelling/typo vegteables',
    ]);
  });

  it('include the typos when that rule is off', async () => {
    expect(await found(['unknown-word'])).toHaveLength(3);
    expect(await found(['grammar'])).toEqual([]);
  });
});
