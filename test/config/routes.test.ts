import { expect, it } from 'vitest';
import { parseRoutes } from '../../src/config/routes.js';

const addresses = (text: string) => parseRoutes(text, 'routes.txt').map(({ address }) => address);

it.each([
  '/a\n/b,c?x=1#/d',
  '# Ours\n\n  /a  # first\n\t/b,c?x=1#/d\n\n',
  '"/a"\n\'/b,c?x=1#/d\'',
  'URL\n/a\n/b,c?x=1#/d',
  'sep=;\nTitle;Page URL\n"One; two";/a\nThree;/b,c?x=1#/d\n;\n',
  'url,owner\n/a,Docs\n"/b,c?x=1#/d",Shop',
  'Name\tPath\nOne\t/a\nTwo\t/b,c?x=1#/d',
  '- /a\n- /b,c?x=1#/d',
  '/a,,\n"/b,c?x=1#/d",,',
])('reads %j', (text) => {
  expect(addresses(text)).toEqual(['/a', '/b,c?x=1#/d']);
});

it.each([
  ['Pages to audit\n/a', /routes.txt:1: "Pages to audit" is neither a URL nor a path/],
  ['/a\n/b\tShop', /routes.txt:2: .*several columns/],
  ['/a, /b', /routes.txt:1: .*several columns/],
  ['# Nothing yet\n', /lists no page/],
])('refuses %j', (text, message) => {
  expect(() => addresses(text)).toThrow(message);
});
