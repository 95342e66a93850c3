import { createHash } from 'node:crypto';
import type { SiteAddress } from '../../model/site-address.js';
import { hashOf, type PageFingerprint } from '../../model/sweep.js';
import { Normaliser } from './normalise.js';
import { type PageSource, printOf, readSource } from './page-source.js';
import { Vocabulary } from './vocabulary.js';

export interface DigestRequest {
  html: string;
  url: string;
  /** The baseline's fingerprint of the page's bytes. */
  earlierBytes?: string;
}

/** What the sweep keeps of a page. It is plain data, so that it can pass between threads. */
export interface Digest extends Omit<PageSource, 'blocks' | 'template' | 'checksums' | 'dataFiles'> {
  /** The site's own, each with the hash of the name that it has on any host and in any build. */
  dataFiles: Map<string, number>;
  /** Absent where the bytes are the baseline's, whose print then holds. */
  print?: PageFingerprint;
  /** The hashes of the words that no earlier page of this digester had. */
  newWords: number[];
}

export function digester(site: SiteAddress): (request: DigestRequest) => Digest {
  const normaliser = new Normaliser(site);
  const words = new Vocabulary();
  return ({ html, url, earlierBytes }) => {
    const bytes = createHash('sha1').update(html).digest('base64url').slice(0, 10);
    const hasChanged = bytes !== earlierBytes;
    const source = readSource(html, url, normaliser, { words, withBlocks: hasChanged });
    const { blocks: _blocks, template: _template, checksums: _checksums, ...kept } = source;
    const print = hasChanged ? printOf(site.placeOf(url), bytes, source) : undefined;
    const ownData = source.dataFiles.map((file) => site.localise(file)).filter((file) => site.isOwn(file));
    const dataFiles = new Map(ownData.map((file) => [file, hashOf(normaliser.address(file))]));
    return { ...kept, dataFiles, print, newWords: words.takeNew() };
  };
}
