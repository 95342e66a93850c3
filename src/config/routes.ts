import { AuditError } from '../model/errors.js';
import { truncate } from '../model/text.js';
import type { Options } from './options.js';
import { readTextFile } from './text-file.js';

export interface ListedRoute {
  /** A URL or a path, as written. */
  address: string;
  /** `file:line`, or the option's name. */
  place: string;
}

const HEADER_CELL = /^(?:(?:page|full|site)[ _-]?)?(?:urls?|paths?|routes?|pages?|address(?:es)?|links?|loc)$/i;
const ABSOLUTE = /^(?:\/|#[/!]|https?:\/\/)/i;
const RELATIVE = /^[^\s:;,"]+$/;

/** The pages that `routes` and `page` list; undefined where the crawl is to discover them. */
export function listedRoutes(options: Pick<Options, 'routes' | 'page'>): ListedRoute[] | undefined {
  if (!options.routes && options.page.length === 0) return undefined;
  const fromFile = options.routes ? parseRoutes(readTextFile(options.routes, 'routes file'), options.routes) : [];
  return [...fromFile, ...options.page.map((address) => ({ address, place: 'page' }))];
}

export function parseRoutes(text: string, file: string): ListedRoute[] {
  const rows = text
    .split('\n')
    .map((line, index) => ({ line: line.replace(/[\u200B\u2060]/g, '').trim(), place: `${file}:${index + 1}` }))
    .filter(({ line }) => !/^(?:#(?![/!])|\/\/\s|sep=.$|[\s,;"]*$)/.test(line));
  const header = headerOf(rows[0]?.line ?? '');
  const routes = rows.slice(header ? 1 : 0).flatMap(({ line, place }) => {
    const address = header?.separator
      ? (cellsOf(line, header.separator)[header.column] ?? '')
      : onlyCellOf(line, place);
    if (address === '') return [];
    if (ABSOLUTE.test(address) || RELATIVE.test(address)) return [{ address, place }];
    throw new AuditError(
      `${place}: "${truncate(address, 80)}" is neither a URL nor a path. Start a path with "/" and a comment with "#".`,
    );
  });
  if (routes.length === 0) throw new AuditError(`The routes file ${file} lists no page. Add one URL or path a line.`);
  return routes;
}

/** A spreadsheet's header row says which column holds the addresses. */
function headerOf(line: string): { separator?: string; column: number } | undefined {
  if (ABSOLUTE.test(unquote(line))) return undefined;
  const separator = ['\t', ';', ','].find((candidate) => line.includes(candidate));
  const column = (separator ? cellsOf(line, separator) : [unquote(line)]).findIndex((cell) => HEADER_CELL.test(cell));
  return column < 0 ? undefined : { separator, column };
}

function cellsOf(line: string, separator: string): string[] {
  const cell = new RegExp(`(?:^|${separator}) *("(?:[^"]|"")*"|[^${separator}]*)`, 'g');
  return [...line.matchAll(cell)].map(([, content = '']) => unquote(content));
}

function onlyCellOf(line: string, place: string): string {
  const cell = unquote(
    line
      .replace(/\s+#(?:\s.*)?$|\s+#[^/!].*$/, '')
      .replace(/[\s,;]+$/, '')
      .replace(/^[-*•]\s+/, ''),
  );
  if (/\t|[,;]\s|["'][,;]|[,;](?:"|\/|https?:)|\s(?:\/|https?:)/.test(cell)) {
    throw new AuditError(`${place}: this line has several columns. Keep one, or add a header row that names "url".`);
  }
  return cell;
}

function unquote(cell: string): string {
  return cell
    .trim()
    .replace(/^["'“‘](.*)["'”’]$/, '$1')
    .trim();
}
