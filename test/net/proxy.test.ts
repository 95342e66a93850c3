import { expect, it } from 'vitest';
import { Proxies } from '../../src/net/proxy.js';

const wayTo = (url: string, env) => new Proxies(env).serverFor(new URL(url))?.url?.host;

it.each([
  [
    'example.com',
    ['http://example.com', 'https://a.b.example.com:8'],
    ['http://myexample.com', 'http://example.com.au'],
  ],
  ['.example.com , *.Other.test', ['http://example.com', 'http://a.other.test'], ['http://test']],
  ['example.com:443', ['https://example.com'], ['http://example.com']],
  ['10.0.0.0/8,192.0.2.1', ['http://10.1.2.3', 'http://192.0.2.1'], ['http://11.0.0.1', 'http://[fd00::1]']],
  ['fd00::1,[fd00::2]:81', ['http://[fd00::1]', 'http://[fd00::2]:81'], ['http://[fd00::2]']],
  ['*', ['http://example.com'], []],
  ['', ['http://localhost:3000', 'http://127.0.0.2', 'http://a.localhost', 'http://[::1]'], ['http://127.example.com']],
  ['<-loopback>,localhost', ['http://localhost'], ['http://127.0.0.1']],
])('reads NO_PROXY=%s', (NO_PROXY, direct, proxied) => {
  const ways = [...direct, ...proxied].map((url) => wayTo(url, { HTTP_PROXY: 'proxy.test:3128', NO_PROXY }));
  expect(ways).toEqual([...direct.map(() => undefined), ...proxied.map(() => 'proxy.test:3128')]);
});

it('takes the proxy of the scheme, the lower-case variable first', () => {
  const env = { HTTPS_PROXY: 'http://upper:1', https_proxy: 'http://lower:2', HTTP_PROXY: '' };
  expect([wayTo('https://example.com', env), wayTo('http://example.com', env)]).toEqual(['lower:2', undefined]);
});

it('tells the browser the same ways, and keeps the password off its command line', () => {
  const proxies = new Proxies({ HTTP_PROXY: 'http://me:p%40ss@proxy.test:3128', NO_PROXY: '.example.com,10.0.0.0/8' });
  expect(proxies.browserFlags).toEqual([
    '--proxy-server=http=http://proxy.test:3128;https=http://proxy.test:3128',
    '--proxy-bypass-list=example.com;*.example.com;10.0.0.0/8',
  ]);
  expect(proxies.loginAt('http://proxy.test:3128')).toEqual({ username: 'me', password: 'p@ss' });
  expect(proxies.loginAt('http://proxy.test:3129')).toBeUndefined();
  expect(new Proxies({}).browserFlags).toEqual([]);
});
