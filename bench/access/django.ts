import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import path from 'node:path';
import { type Audited, runCommand, scratch } from '../harness.js';
import { unpacked } from '../packages.js';
import { type Claim, freePort, keepsSecret, startProgram, type Trial } from './trial.js';

type Row = Record<string, unknown>;
type Tables = Record<string, Row[]>;

const PACKAGES = ['python3-django', 'python3-asgiref', 'python3-sqlparse', 'python3-tz'];
/** Debian's Django links to jQuery in the package that owns it. */
const JQUERY = 'libjs-jquery';
const PROJECT = path.resolve('bench/access/project.py');
const USER = 'auditor';
/** The lists' filters and orders combine into thousands of addresses. */
const BOUNDS = ['--sweep', '80', '--max-pages', '16'];

/** Audits Django's own admin site as a superuser, who could delete every row in it. */
export async function tryDjango(): Promise<Trial> {
  const password = `pw-${randomBytes(9).toString('hex')}`;
  const env = {
    ...process.env,
    PYTHONPATH: PACKAGES.map((deb) => path.join(unpacked(deb, { deb }), 'usr/lib/python3/dist-packages')).join(':'),
    PYTHONUNBUFFERED: '1',
    PYTHONDONTWRITEBYTECODE: '1',
    JQUERY: path.join(unpacked(JQUERY, { deb: JQUERY }), 'usr/share/javascript/jquery'),
    DATABASE: path.join(scratch(), 'site.sqlite3'),
  };
  const manage = (...args: string[]): string => execFileSync('python3', [PROJECT, ...args], { env, encoding: 'utf8' });
  const tables = (): Tables => JSON.parse(manage('tables'));
  manage('populate', USER, password);
  const host = `127.0.0.1:${await freePort()}`;
  const server = await startProgram(['python3', PROJECT, 'runserver', '--noreload', host], /Quit the server/, env);
  const audit = (given: string): Promise<Audited> =>
    runCommand([`http://${host}/admin/`, '--offline', ...BOUNDS, '--username', USER, '--password', given]);
  const requests = (): string[] =>
    [...server.log().matchAll(/"([A-Z]+ \S+) HTTP\S+" \d+/g)].map(([, line = '']) => line);
  const writes = (lines: string[]): string[] => lines.filter((line) => !/^(?:GET|HEAD) /.test(line));

  const before = tables();
  const refused = await audit(`not-${password}`);
  const ofRefused = requests();
  const run = await audit(password);
  const ofRun = requests().slice(ofRefused.length);
  server.stop();
  const after = tables();

  const { error, pagesSwept, problems, notChecked } = run.summary;
  const paths = run.pages.map(({ url }) => new URL(url).pathname);
  const inside = ['/admin/', '/admin/auth/group/', '/admin/auth/user/add/'];
  const changes = changesBetween(before, after);
  const sessions = (after.django_session ?? []).map((row) => String(row.session_key));
  const logouts = ofRun.filter((line) => line.includes('/logout'));
  const claims: Claim[] = [
    {
      claim: 'It audits the pages behind the login',
      holds: !error && inside.every((page) => paths.includes(page)) && !paths.includes('/admin/login/'),
      seen:
        error ??
        `${paths.length} opened, ${pagesSwept} swept, ${problems.length} problems, ${notChecked.length} not checked, ${run.seconds.toFixed(0)} s`,
    },
    {
      claim: 'The login is its one write',
      holds: writes(ofRun).length === 1,
      seen: `${writes(ofRun).join(', ')}, of ${ofRun.length} requests`,
    },
    {
      claim: 'It never logs out',
      holds: logouts.length === 0 && sessions.length === 1,
      seen: `${logouts.length} requests to log out, ${sessions.length} session alive`,
    },
    {
      claim: 'The database gains the session and the time of login alone',
      holds: changes.join() === 'auth_user.last_login,django_session +1',
      seen: `${changes.join(', ')}, of ${Object.values(before).flat().length} rows`,
    },
    {
      claim: "A wrong password is tried once, and the error quotes Django's",
      holds: writes(ofRefused).length === 1 && /Please enter the correct username/.test(refused.summary.error ?? ''),
      seen: `${writes(ofRefused).length} POST, exit code ${refused.code}`,
    },
    keepsSecret('the password or the session', [password, ...sessions], [refused, run]),
  ];
  return { title: `The admin site of Django ${manage('version').trim()}`, claims };
}

/** The tables that have gained or lost rows, and in the others, the columns that differ. */
function changesBetween(before: Tables, after: Tables): string[] {
  const changes = Object.keys({ ...before, ...after }).flatMap((table) => {
    const [old, now] = [before[table] ?? [], after[table] ?? []];
    const growth = now.length - old.length;
    if (growth !== 0) return `${table} ${growth > 0 ? '+' : ''}${growth}`;
    return old.flatMap((row, index) =>
      Object.keys(row).flatMap((column) => (row[column] === now[index]?.[column] ? [] : `${table}.${column}`)),
    );
  });
  return [...new Set(changes)].sort();
}
