import { closeSync, openSync, readSync, realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../config/trust.js';

const NEVER_SERVED = /[\0\\]|\/\.(?:git|env[^/]*)(?:\/|$)/;

/** The files that may be served. A name is a decoded path from the top of the folder, such as `/a b.html`. */
export class Files {
  constructor(readonly root: string) {}

  /** The place on disk of the first of these names that is a file of the folder. */
  find(...names: string[]): string | undefined {
    return names
      .filter((name) => !NEVER_SERVED.test(name))
      .map((name) => path.join(this.root, name))
      .find((file) => statOf(file)?.isFile() && isInside(this.root, realpathSync.native(file)));
  }

  /** The first bytes of a file as text, good enough to read its tags. Empty where it cannot be read. */
  startOf(name: string, length: number): string {
    const file = this.find(name);
    if (!file) return '';
    let descriptor: number | undefined;
    try {
      descriptor = openSync(file, 'r');
      const buffer = Buffer.allocUnsafe(length);
      const bytes = buffer.subarray(0, readSync(descriptor, buffer));
      const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
      return new TextDecoder(encoding).decode(bytes);
    } catch {
      return '';
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

/** The name that a URL path asks for, unless it lies outside `base` or is never served. */
export function nameOf(pathname: string, base: string): string | undefined {
  if (!`${pathname}/`.startsWith(base)) return undefined;
  try {
    const name = decodeURIComponent(pathname.slice(base.length - 1));
    return NEVER_SERVED.test(name) ? undefined : name;
  } catch {
    return undefined;
  }
}

export function encodePath(name: string): string {
  return encodeURI(name).replace(/[?#]/g, encodeURIComponent);
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
