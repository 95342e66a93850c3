import type { Files } from './files.js';

/** What a host does about a final slash. With `missing`, the address with a slash does not exist. */
type Slash = 'add' | 'drop' | 'either' | 'missing';

/** The addresses under which a host serves an HTML file. */
export interface Spelling {
  /** For a.html as `/a`. Without it, that file has only its full name. */
  file?: Slash;
  /** For a/index.html as `/a/`. */
  folder?: Exclude<Slash, 'missing'>;
  /** Whether an address that ends in .html is redirected to the short one. */
  dropsEnding?: boolean;
  status: number;
}

export const PLAIN_SPELLING: Spelling = { file: 'missing', folder: 'add', status: 301 };

/** `respell` turns the path that was asked for into the one that the host redirects to. */
export interface Located {
  file: string;
  respell?: (path: string) => string;
}

const addSlash = (path: string): string => `${path}/`;
const dropSlash = (path: string): string => path.replace(/\/$/, '');

export function locate(files: Files, name: string, spelling: Spelling): Located | undefined {
  const hasSlash = name.endsWith('/');
  const exact = hasSlash ? undefined : files.find(name);
  if (exact) return { file: exact, respell: spelling.dropsEnding ? shortener(name, spelling) : undefined };

  const stem = dropSlash(name);
  const asFile = (): Located | undefined => {
    const { file: slash } = spelling;
    const file = slash && stem && !(hasSlash && slash === 'missing') && files.find(`${stem}.html`);
    if (!file) return undefined;
    if (spelling.dropsEnding && stem.endsWith('/index'))
      return { file, respell: (path) => dropSlash(path).replace(/index$/, '') };
    return { file, respell: slashMender(slash, hasSlash) };
  };
  const asFolder = (): Located | undefined => {
    // The top of a site always has its slash, and its index.
    const slash = stem ? spelling.folder : 'add';
    const file = slash && files.find(`${stem}/index.html`, `${stem}/index.htm`);
    return file ? { file, respell: slashMender(slash, hasSlash) } : undefined;
  };
  return hasSlash ? (asFolder() ?? asFile()) : (asFile() ?? asFolder());
}

function slashMender(slash: Slash, hasSlash: boolean): Located['respell'] {
  if (hasSlash) return slash === 'drop' ? dropSlash : undefined;
  return slash === 'add' ? addSlash : undefined;
}

function shortener(name: string, { file, folder }: Spelling): Located['respell'] {
  if (!name.endsWith('.html')) return undefined;
  const isIndex = name.endsWith('/index.html');
  const keepsSlash = isIndex ? folder !== 'drop' || name === '/index.html' : file === 'add';
  return (path) => path.replace(isIndex ? /\/index\.html$/ : /\.html$/, keepsSlash ? '/' : '');
}
