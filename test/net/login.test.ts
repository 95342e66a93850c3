import { expect, it } from 'vitest';
import { isLoginRedirect } from '../../src/net/login.js';

const FORM = { hasPasswordField: true, textLength: 80 };
const ARTICLE = { hasPasswordField: false, textLength: 5_000 };

it.each([
  ['https://a.test/', 'https://team.cloudflareaccess.com/cdn-cgi/access/login/a.test', undefined, true],
  ['https://a.test/', 'https://vercel.com/sso-api?url=x', undefined, true],
  ['https://a.test/', 'https://login.b.test/', undefined, true],
  ['https://a.test/cart', 'https://a.test/enter', FORM, true],
  ['https://a.test/', 'https://a.test/#/login', undefined, true],
  ['https://a.test/signin', 'https://a.test/login', FORM, false],
  ['https://a.test/old', 'https://a.test/docs/auth/', ARTICLE, false],
  ['https://auth.a.test/', 'https://auth.a.test/en/', undefined, false],
])('%s leading to %s', (asked, reached, page, isWall) => {
  expect(isLoginRedirect(asked, reached, page)).toBe(isWall);
});
