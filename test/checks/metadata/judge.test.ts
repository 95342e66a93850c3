import { expect, it } from 'vitest';
import { emptySnapshot } from '../../../src/browser/gather.js';
import { metadataCheck } from '../../../src/checks/metadata/index.js';
import { loadOptions } from '../../../src/config/load.js';
import { SiteAddress } from '../../../src/model/site-address.js';

it('calls a description missing only where the metadata was read', () => {
  const url = 'http://127.0.0.1/';
  const context = { site: new SiteAddress(url), options: loadOptions({ url: [url] }), isOn: () => true };
  const page = emptySnapshot(url, 200);
  page.outline.title = 'Home';
  const rulesOf = (snapshot) =>
    metadataCheck.inspect(snapshot, context, new Map()).observations.map(({ rule }) => rule);
  const metadata = { description: null, canonical: null, alternates: [], socialImages: [], jsonLd: [] };
  expect(rulesOf({ ...page, metadata })).toEqual(['metadata/missing-description']);
  expect(rulesOf(page)).toEqual([]);
});
