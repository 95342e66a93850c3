import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { oneLine } from '../../src/model/text.js';
import { renderComment } from '../../src/report/comment.js';
import { shellQuote } from '../../src/report/fix-command.js';
import { renderFixes } from '../../src/report/fixes.js';
import { html, prose, scriptJson } from '../../src/report/html/markup.js';
import { renderHtml } from '../../src/report/html.js';
import { renderJunit } from '../../src/report/junit.js';
import { table } from '../../src/report/markdown/blocks.js';
import { cell, fenced, inline, link } from '../../src/report/markdown/escape.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { xmlDocument } from '../../src/report/xml.js';
import { all, forAllText, hostileText, parseHtml, parseMarkdown, parseXml, skeleton, textOf } from './parsers.js';
import { resultQuoting } from './results.js';

const LINKS = { blobBase: 'https://github.com/org/site/blob/abc/' };
/** What GitHub turns into a notification, a reference or an emoji wherever it stands outside code. */
const ACTED_ON = /@\w|#\d|GH-\d|:tada:|https?:\/\/|www\./;
const shown = (tree) => textOf(tree).replaceAll('\u2060', '').trim();
const expected = (text: string) => oneLine(text).replaceAll('\u2060', '').trim();

describe('markdown', () => {
  it.each([
    ['The link to /docs/a_b answers 404.', 'The link to `/docs/a_b` answers 404.'],
    ['"recieve" in snake_case & more (2 > 1)', '"recieve" in snake_case & more (2 > 1)'],
    ['Ask @octo about #12, or see https://a.example/x.', 'Ask `@octo` about `#12`, or see `https://a.example/x`.'],
    ['An <img src="a b"> has no text', 'An `<img src="a b">` has no text'],
    ['Needs 4.5:1: <p class="a">Pale text.</p>', 'Needs 4.5:1: `<p class="a">Pale text.</p>`'],
    ['<ul> must hold <li> alone', '`<ul>` must hold `<li>` alone'],
    ['table.plans is wide, e.g. in Node.js', '`table.plans` is wide, e.g. in Node.js'],
    ['a | *b* [c]', 'a \\| \\*b\\* \\[c\\]'],
  ])('keeps %s easy to read raw', (plain, markdown) => {
    expect(inline.text(plain)).toBe(markdown);
  });

  it.each([
    ['p', (text) => inline.text(text)],
    ['li', (text) => `- ${inline.text(text)}`],
    ['h2', (text) => `## ${inline.text(text)}`],
    ['p', (text) => inline.code(text)],
    ['td', (text) => table(['Head'], [[cell.text(text)]])],
    ['td', (text) => table(['Head'], [[cell.code(text)]])],
  ])('shows any text as itself in a %s (%#)', (element, write) => {
    const plain = skeleton(parseMarkdown(write('plain')));
    forAllText(1000, (text) => {
      fc.pre(oneLine(text) !== '');
      const tree = parseMarkdown(write(text));
      expect(skeleton(tree)).toEqual(plain);
      expect(shown(all(tree, element)[0])).toBe(expected(text));
      expect(textOf(tree, 'code')).not.toMatch(ACTED_ON);
    });
  });

  it('keeps any address inside its link, and any text inside its fence', () => {
    forAllText(500, (text) => {
      const linked = parseMarkdown(table(['Head'], [[link('label', `https://a.example/${text}`)]]));
      expect(all(linked, 'td').map(shown)).toEqual(['label']);
      expect(all(linked, 'a')).toHaveLength(1);
      expect(skeleton(parseMarkdown(`${fenced('text', text)}\n\nAfter`))).toEqual(['html', 'head', 'body', 'pre', 'p']);
    });
  });

  it('links to nothing but http and https', () => {
    expect(link('label', 'javascript:alert(1)')).toBe('label');
  });

  it.each([
    ['report', (result) => renderMarkdown(result, { links: LINKS })],
    ['comment', (result) => renderComment(result, LINKS)],
    ['fix briefs', renderFixes],
  ])('gives the %s one structure whatever the page says', (_name, render) => {
    const plain = skeleton(parseMarkdown(render(resultQuoting('plain'))));
    forAllText(100, (text) => {
      fc.pre(oneLine(text) !== '');
      const tree = parseMarkdown(render(resultQuoting(text)));
      expect(skeleton(tree)).toEqual(plain);
      expect(textOf(tree, 'code')).not.toMatch(ACTED_ON);
    });
  });

  it('never lets a page put an HTML comment, such as the marker, in the source of the comment', () => {
    forAllText(300, (text) => {
      expect(renderComment(resultQuoting(text), { ...LINKS, key: text })).not.toContain('<!--');
    });
  });
});

describe('XML', () => {
  it('gives back any text, but for characters that XML cannot hold', () => {
    forAllText(1000, (text) => {
      const [element] = all(parseXml(xmlDocument({ name: 'a', attributes: { b: text }, content: text })));
      const holdable = text.replace(/(?![\t\n\r\x7F-\x9F])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, '\uFFFD');
      expect([element.attributes.b, textOf(element)]).toEqual([holdable, holdable]);
    });
  });

  it('gives junit.xml one structure whatever the page says', () => {
    const plain = skeleton(parseXml(renderJunit(resultQuoting('plain'))));
    forAllText(200, (text) => {
      expect(skeleton(parseXml(renderJunit(resultQuoting(text))))).toEqual(plain);
    });
  });
});

describe('HTML', () => {
  it('gives back any text from an attribute, from prose and from the data block', () => {
    forAllText(1000, (raw) => {
      const text = oneLine(raw);
      const tree = parseHtml(
        `${html`<p title="${text}">${prose(text)}</p>`.source}<script>${scriptJson(raw)}</script>`,
      );
      const [paragraph] = all(tree, 'p');
      expect([paragraph.attributes.title, textOf(paragraph)]).toEqual([text, text]);
      expect(JSON.parse(textOf(all(tree, 'script')[0]))).toBe(raw);
    });
  });

  it('gives report.html the same elements and attributes whatever the page says', () => {
    const outline = (text: string) =>
      all(parseHtml(renderHtml(resultQuoting(`x${text}`))))
        .filter(({ name }) => name !== 'code' && name !== 'wbr')
        .map(({ name, attributes }) => [name, ...Object.keys(attributes)].join(' '));
    const plain = outline('plain');
    forAllText(100, (text) => {
      expect(outline(text)).toEqual(plain);
    });
  });
});

describe('shell', () => {
  it.skipIf(process.platform === 'win32')('reads any quoted text as one word, unchanged', () => {
    // No argument can hold a NUL or half a surrogate pair.
    const words = fc
      .sample(hostileText, { seed: 20260301, numRuns: 1000 })
      .map((text) => text.replace(/[\0\p{Cs}]/gu, ''));
    const printed = execFileSync('sh', {
      input: `printf '%s\\0' ${words.map(shellQuote).join(' ')}`,
      encoding: 'utf8',
    });
    expect(printed.split('\0').slice(0, -1)).toEqual(words);
  });
});

describe('log', () => {
  it('holds no runner command, terminal escape or extra line whatever the page says', () => {
    const render = (text: string) => {
      const result = resultQuoting(text);
      return renderTerminal(
        { ...result, summary: { ...result.summary, reason: text } },
        { reportPath: `r${text}` },
        false,
      );
    };
    const lines = render('plain').split('\n').length;
    forAllText(1000, (text) => {
      const output = render(text);
      expect(output).not.toMatch(/^\s*::|##\[|(?!\n)\p{Cc}/mu);
      expect(output.split('\n')).toHaveLength(lines);
    });
  });
});
