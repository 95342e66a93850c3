// XML 1.0 cannot hold these even as references.
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function escapeXml(text: string, special: RegExp): string {
  return text
    .replace(FORBIDDEN, '\uFFFD')
    .replace(special, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}

export interface XmlElement {
  name: string;
  attributes?: Record<string, string | number | undefined>;
  /** Text, or child elements. */
  content?: string | XmlElement[];
}

function serialise({ name, attributes = {}, content = [] }: XmlElement, indent: string): string {
  // A parser turns raw tabs and line breaks in an attribute into spaces.
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeXml(String(value), /[&<>"\t\n\r]/g)}"`,
  );
  const start = `${indent}<${name}${pairs.join('')}`;
  if (content.length === 0) return `${start}/>\n`;
  if (typeof content === 'string') return `${start}>${escapeXml(content, /[&<>\r]/g)}</${name}>\n`;
  return `${start}>\n${content.map((child) => serialise(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}

export function xmlDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${serialise(root, '')}`;
}
