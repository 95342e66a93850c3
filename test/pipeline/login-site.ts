import { randomBytes } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { answer, html, links, redirect, serve } from '../support/site.js';

export const USER = 'ada@example.com';
export const PASSWORD = 'c0rrect h&rse/staple';
export const CREDENTIALS = ['--username', USER, '--password', PASSWORD];
export const NAME = '<label>Email <input name="user" type="email"></label>';
export const SECRET = '<label>Password <input name="pass" type="password"></label>';

export const formOf = (fields: string, button = '<button>Sign in</button>', attributes = '') =>
  `<form method="post" ${attributes}>${fields}${button}</form>`;
export const loginPage = (body: string) => html(body, { title: 'Sign in' });

/** Sessions that end on demand, and a record of every password that was tried. */
export function accounts() {
  const live = new Set<string>();
  const issued: string[] = [];
  const tried: string[] = [];
  return {
    live,
    issued,
    tried,
    logIn(password: string, user = USER) {
      tried.push(password);
      if (password !== PASSWORD || user !== USER) return undefined;
      const token = `t0ken${randomBytes(12).toString('hex')}`;
      live.add(token);
      issued.push(token);
      return token;
    },
    tokenOf: ({ headers }) => [...live].find((token) => `${headers.cookie} ${headers.authorization}`.includes(token)),
  };
}

export const fieldsOf = async (request) => Object.fromEntries(new URLSearchParams(await text(request)));

/** A server-rendered site behind /login. `pages` need the session, and `open` do not. */
export async function serveGuarded({
  form = formOf(NAME + SECRET),
  pages = { '/': html(links('/a', '/logout')), '/a': html() },
  open = {},
  landing = '/',
  rebuff = undefined,
  onPage = (_request) => {},
} = {}) {
  const users = accounts();
  const site = await serve({
    '/login': async (request, response) => {
      if (request.method === 'GET') return answer(200, loginPage(form), { 'set-cookie': 'csrf=1' })(request, response);
      const { user, pass } = await fieldsOf(request);
      const token = request.headers.cookie?.includes('csrf=1') && users.logIn(pass, user);
      if (token) return response.writeHead(302, { location: landing, 'set-cookie': `sid=${token}; HttpOnly` }).end();
      answer(200, loginPage(`<p class="errornote">Those details do not fit, ${pass}.</p>${form}`))(request, response);
    },
    '/logout': (request, response) => {
      users.live.clear();
      redirect('/login')(request, response);
    },
    ...open,
    '*': (request, response) => {
      const page = pages[request.url];
      if (page) onPage(request);
      const token = users.tokenOf(request);
      if (!token && rebuff) return rebuff(request, response);
      if (!token) {
        const headers = {
          location: `/login?next=${request.url}`,
          'set-cookie': `sid=n0body${randomBytes(12).toString('hex')}`,
        };
        return response.writeHead(302, headers).end();
      }
      if (typeof page === 'function') return page(request, response);
      answer(page ? 200 : 404, page?.replaceAll('TOKEN', token))(request, response);
    },
  });
  return { ...site, ...users };
}

/** An app that draws its form in two steps with no <form>, and keeps a bearer token in `store`. */
export async function serveApp({ store = 'localStorage', api = '', views = ['/a'], onView = () => {} } = {}) {
  const users = accounts();
  const script = `const memory = {}, main = document.querySelector('main'), state = {};
    const show = (title, body) => { document.title = title; main.innerHTML = '<h1>' + title + '</h1>' + body };
    const ask = (name, type, then) => {
      show('Welcome', '<div><input aria-label="' + name + '" type="' + type + '"><button aria-label="Show password"></button></div><button id="go" disabled>Continue</button><p role="alert"></p>');
      main.querySelector('input').oninput = (event) => { state[name] = event.target.value; go.disabled = false };
      go.onclick = then;
    };
    const send = async () => {
      const answer = await fetch('${api}/api/session', { method: 'POST', body: new URLSearchParams(state) }).catch(() => ({}));
      if (!answer.ok) return void (main.querySelector('p').textContent = 'That password is wrong.');
      ${store}.auth = JSON.stringify({ accessToken: await answer.text(), user: { name: 'Ada Lovelace' } });
      history.pushState({}, '', '/');
      draw();
    };
    async function draw() {
      const { accessToken } = JSON.parse(${store}.auth ?? '{}');
      const answer = accessToken && (await fetch('/api/view', { headers: { authorization: 'Bearer ' + accessToken } }));
      if (location.pathname === '/login' || !answer?.ok) {
        history.replaceState({}, '', '/login');
        return ask('email', 'email', () => ask('password', 'password', send));
      }
      if (!${JSON.stringify(['/', ...views])}.includes(location.pathname)) return show('Not found', '');
      show('View ' + location.pathname, await answer.text());
      console.error('Ada Lovelace has ' + accessToken);
    }
    draw();`;
  const site = await serve({
    '/api/session': async (request, response) => {
      const { email, password } = await fieldsOf(request);
      const token = users.logIn(password, email);
      answer(token ? 200 : 401, token)(request, response);
    },
    '/api/view': (request, response) => {
      onView();
      answer(users.tokenOf(request) ? 200 : 401, links(...views))(request, response);
    },
    '*': answer(200, html().replace(/<main>.*<\/main>/s, `<main></main><script>${script}</script>`)),
  });
  return { ...site, ...users };
}
