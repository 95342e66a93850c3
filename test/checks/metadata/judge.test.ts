import { expect, it } from 'vitest';
import { metadataCheck } from '../../../src/checks/metadata/index.js';
import { SiteAddress } from '../../../src/model/site-address.js';
import { emptySnapshot } from '../../../src/model/snapshot.js';
import { optionsFrom } from '../../support/options.js';

it('calls a description missing only where the metadata was read', () => {
  const url = 'http://127.0.0.1/';
  const context = { site: new SiteAddress(url), options: optionsFrom({ url: [url] }), isOn: () => true };
  const page = emptySnapshot(url, 200);
  page.outline.title = 'Home';
  const rulesOf = (snapshot) => metadataCheck.judge(snapshot, context, new Map()).observations.map(({ rule }) => rule);
  const metadata = { description: null, canonical: null, alternates: [], formats: [], socialImages: [], jsonLd: [] };
  expect(rulesOf({ ...page, reading: metadata })).toEqual(['metadata/missing-description']);
  expect(rulesOf(page)).toEqual([]);
});
