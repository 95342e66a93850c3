import fc from 'fast-check';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { type DefaultTreeAdapterTypes, parse } from 'parse5';
import { SaxesParser } from 'saxes';

export interface Tree {
  name: string;
  attributes: Record<string, string>;
  children: (Tree | string)[];
}

function fromParse5(node: DefaultTreeAdapterTypes.Node): Tree | string {
  if ('value' in node) return node.value;
  const attributes = Object.fromEntries(('attrs' in node ? node.attrs : []).map(({ name, value }) => [name, value]));
  return { name: node.nodeName, attributes, children: 'childNodes' in node ? node.childNodes.map(fromParse5) : [] };
}

export const parseHtml = (source: string) => fromParse5(parse(source)) as Tree;

/** GitHub-flavoured markdown, with raw HTML let through so that any that slips in shows. */
export const parseMarkdown = (source: string) =>
  parseHtml(micromark(source, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }));

/** Throws on anything but well-formed XML 1.0. */
export function parseXml(source: string) {
  const open: Tree[] = [{ name: '#document', attributes: {}, children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes: { ...attributes }, children: [] };
    open.at(-1).children.push(element);
    open.push(element);
  });
  parser.on('text', (text) => open.at(-1).children.push(text));
  parser.on('closetag', () => open.pop());
  parser.write(source).close();
  return open[0];
}

export function all(tree: Tree, name?: string): Tree[] {
  return tree.children
    .filter((child) => typeof child !== 'string')
    .flatMap((child) => [...(name === undefined || child.name === name ? [child] : []), ...all(child, name)]);
}

export function textOf(node: Tree | string, without?: string): string {
  if (typeof node === 'string') return node;
  if (node.name === 'br' || node.name === without) return '\n';
  return node.children.map((child) => textOf(child, without)).join('');
}

export const texts = (tree: Tree, name: string) => all(tree, name).map((node) => textOf(node).trim());

/** The elements of a document in order, but for those that escaping may add. */
export const skeleton = (tree: Tree) =>
  all(tree)
    .map(({ name }) => name)
    .filter((name) => name !== 'code');

const SYNTAX = [
  ...'\\`*_~[]()<>|&#@$!:;"\'=+-./{}% \t\n\r\0',
  ...[
    '``',
    '```',
    '**',
    '\\|',
    '    ',
    '1. ',
    '---',
    '- [ ] ',
    '[^1]',
    '[a]: b',
    '&amp;',
    '&#35;',
    ':tada:',
    'word',
    '7',
  ],
  ...[
    '<!--',
    '-->',
    '<!-- site-audit -->',
    '</details>',
    '</script>',
    '<img src=x onerror=alert(1)>',
    '<b>',
    '</b>',
    '<a b=',
    '…',
    ']]>',
  ],
  ...['![a](https://a.example/i.png)', 'https://a.example', 'www.a.example', 'a@b.example', '@octo', '#12', 'GH-3'],
  ...['::error::', '##[error]', '\u001B[31m', '\u009B', '\u2028', '\u202E', '\uFFFE', '\uD800', '$(exit 3)', 'é', '😀'],
];

/** Text made mostly of what means something in markdown, HTML, XML, a shell or a log. */
export const hostileText = fc
  .array(fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...SYNTAX) }, fc.string({ unit: 'binary', maxLength: 3 })), {
    maxLength: 12,
    size: 'max',
  })
  .map((parts) => parts.join(''));

export const forAllText = (numRuns: number, check: (text: string) => void) =>
  fc.assert(fc.property(hostileText, check), { seed: 20260301, numRuns });
