import { realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { AuditError } from '../model/errors.js';
import { guessBase } from './folder/base.js';
import { chooseFallback } from './folder/fallback.js';
import { Files, nameOf, statOf } from './folder/files.js';
import { PLAIN_HOST } from './folder/host.js';
import { findHost, findHostAbove } from './folder/hosts/find.js';
import { listPages } from './folder/pages.js';
import { respond } from './folder/respond.js';
import { Router } from './folder/router.js';

export interface FolderOptions {
  /** The path that the site was built for, such as `/docs/`. Without it, the folder's own addresses decide. */
  base?: string;
  /** Whether index.html answers for a page that the folder lacks. Without it, the folder decides. */
  spa?: boolean;
  /** The working folder, where a host's config may lie. */
  project?: string;
  /** Another build of the site, for which the project's config was written. It serves this one too, unless that has its own. */
  otherBuild?: string;
}

export interface FolderServer {
  url: string;
  base: string;
  /** The names of the files that have been asked for. */
  served: ReadonlySet<string>;
  /** What was assumed or not understood. Requests and `pages()` can add to it, so it is complete only at the end. */
  notes: string[];
  /** The URL paths of the folder's pages, sorted. */
  pages(): string[];
  /** Whether a path names a file, so that no rule or fallback is needed to answer it. */
  hasFile(pathname: string): boolean;
  close(): void;
}

/** Serves a built site on loopback as its host would. */
export async function serveFolder(folder: string, options: FolderOptions = {}): Promise<FolderServer> {
  if (!statOf(folder)?.isDirectory()) {
    throw new AuditError(`${folder} is not a folder. Build the site first, and name the folder that holds index.html.`);
  }
  const notes: string[] = [];
  const note = (text: string): void => void (notes.includes(text) || notes.push(text));
  const files = new Files(realpathSync.native(folder));
  const own = await findHost(files.root, options.project, note);
  const other = own === PLAIN_HOST && options.otherBuild;
  const host = other ? await findHostAbove(realpathSync.native(other), options.project) : own;
  const base = options.base?.replace(/^\/?/, '/').replace(/\/?$/, '/') ?? guessBase(files, note);
  const router = new Router({ files, host, base, note, fallback: chooseFallback(files, host, options.spa, note) });

  const served = new Set<string>();
  const onFile = (file: string): unknown => served.add(file.slice(files.root.length).replaceAll(path.sep, '/'));
  const server = createServer((request, response) => {
    respond(router, request, response, onFile).catch(() => response.destroy());
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    base,
    notes,
    served,
    pages: () => listPages(router),
    hasFile: (pathname) => {
      const name = nameOf(pathname, base);
      return (
        name !== undefined && files.find(name, `${name}.html`, `${name}/index.html`, `${name}/index.htm`) !== undefined
      );
    },
    close: () => {
      server.closeAllConnections();
      server.close();
    },
  };
}
