import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { LIMITS } from '../../src/model/limits.js';
import { Redactor } from '../../src/model/redact.js';
import { Files } from '../../src/net/folder/files.js';
import { hashOfBytes } from '../../src/net/folder/inventory.js';
import { serveFolder } from '../../src/net/folder-server.js';
import { OutputFolder } from '../../src/output/folder.js';
import { keepSite } from '../../src/output/keep-site.js';
import { KeptSite } from '../../src/output/kept-site.js';
import { folder } from '../support/run.js';

async function keep(project: string, { dir = 'site', served = [], secrets = [] } = {}) {
  const out = path.join(project, dir, 'out');
  const output = OutputFolder.start(out, {});
  const cwd = vi.spyOn(process, 'cwd').mockReturnValue(project);
  await keepSite(
    { dir: path.join(project, dir), out },
    { base: '/', served: new Set(served) },
    output,
    new Redactor(secrets),
  );
  cwd.mockRestore();
  output.close();
  return out;
}

function unpack(out: string, newBuild?: string) {
  const [kept, top] = [KeptSite.open(out), folder()];
  try {
    return { top, lacking: [...kept.unpack(top, newBuild && new Files(newBuild))].sort(), header: kept.header };
  } finally {
    kept.close();
  }
}

const stored = (out: string) =>
  ['kept-site.bin', 'kept-site.jsonl'].map((name) => readFileSync(path.join(out, name))).join();

describe('keeping a site', () => {
  it('keeps what is served, and no dot file, source map, package, key, secret or link that leads out', async () => {
    const hidden = ['.env', '.cache/config', 'a/.htpasswd', 'app.js.map', 'node_modules/x/unused.js', 'tls.pem'];
    const project = folder({
      'outside.txt': 'PRIVATE',
      'site/index.html': 'Home',
      'site/data/teas.json': '[]',
      'site/node_modules/x/used.js': 'used',
      'site/config.js': 'key = "PRIVATE-token"',
      ...Object.fromEntries(hidden.map((name) => [`site/${name}`, 'PRIVATE'])),
    });
    symlinkSync(path.join(project, 'outside.txt'), path.join(project, 'site/link.txt'));
    const out = await keep(project, { served: ['/node_modules/x/used.js', '/app.js.map'], secrets: ['PRIVATE-token'] });
    const { top, lacking } = unpack(out);
    const read = (name: string) => readFileSync(path.join(top, 'site', name), 'utf8');
    expect(['index.html', 'data/teas.json', 'node_modules/x/used.js'].map(read)).toEqual(['Home', '[]', 'used']);
    expect(lacking).toEqual(['/app.js.map', '/config.js', '/tls.pem']);
    expect(stored(out)).not.toMatch(/PRIVATE|\.env|htpasswd|summary\.json/);
  });

  it("keeps of a project's own folder only the parts of pages, and what was served", async () => {
    const project = folder({ 'index.html': 'Home', 'teas.json': 'Teas', 'job-credentials.json': 'PRIVATE' });
    const out = await keep(project, { dir: '.', served: ['/teas.json'] });
    expect([stored(out).includes('Teas'), stored(out).includes('PRIVATE')]).toEqual([true, false]);
  });

  it('takes large media from the new build only where they are the same', async () => {
    const film = (letter: string) => letter.repeat(LIMITS.keptMediaBytes + 1);
    const out = await keep(folder({ 'site/same.mp4': film('a'), 'site/other.mp4': film('b') }));
    const { top, lacking } = unpack(out, folder({ 'same.mp4': film('a'), 'other.mp4': film('c') }));
    expect([stored(out).length < 1_000, lacking]).toEqual([true, ['/other.mp4']]);
    expect(readFileSync(path.join(top, 'site/same.mp4'), 'utf8')).toBe(film('a'));
  });

  it("serves it with the routing of its own day, and keeps none of that config's variables", async () => {
    const config =
      '[build]\npublish = "site"\n[build.environment]\nKEY = "PRIVATE"\n[[redirects]]\nfrom = "/old"\nto = "/"\n';
    const out = await keep(folder({ 'netlify.toml': config, 'site/index.html': 'Home' }));
    const { top, header } = unpack(out);
    const server = await serveFolder(path.join(top, header.folder), { project: top });
    const { status } = await fetch(`${server.url}old`, { redirect: 'manual' });
    server.close();
    expect([status, stored(out).includes('PRIVATE')]).toEqual([301, false]);
  });
});

describe('a kept site from anywhere', () => {
  const entry = (name: string) => ({ name, size: 1, hash: hashOfBytes(Buffer.from('x')) });
  const forged = (entries: object[], header = {}) =>
    folder({
      'kept-site.jsonl': [{ folder: 'site', base: '/', files: entries.length, ...header }, ...entries]
        .map((line) => JSON.stringify(line))
        .join('\n'),
      'kept-site.bin': 'x'.repeat(entries.length),
    });

  it.each(['../a', 'site/../../a', '/etc/a', 'C:/a', 'site\\..\\..\\a', 'site//a', 'site/\0', ''])(
    'may not name %j',
    (name) => {
      expect(() => KeptSite.open(forged([entry(name)]))).toThrow('outside its folder');
      expect(() => KeptSite.open(forged([], { folder: name }))).toThrow('outside its folder');
    },
  );

  it.each([
    ['is cut short', (file) => truncateSync(file, 1), 'damaged'],
    ['has other bytes', (file) => writeFileSync(file, 'yy'), 'damaged'],
    ['is too large', (file) => truncateSync(file, LIMITS.keptSiteBytes + 1), 'over'],
    ['is a link', (file) => [rmSync(file), symlinkSync(path.join(folder({ a: 'xx' }), 'a'), file)], 'damaged'],
  ])('is refused where it %s', (_, damage, message) => {
    const out = forged([entry('site/a'), entry('site/b')]);
    damage(path.join(out, 'kept-site.bin'));
    expect(() => unpack(out)).toThrow(message);
  });

  it('is refused where it has too many files', () => {
    const entries = Array.from({ length: LIMITS.keptSiteFiles + 1 }, (_, index) => entry(`site/${index}`));
    expect(() => KeptSite.open(forged(entries))).toThrow('over');
  });

  it('writes nothing beside its folder, whatever its names', () => {
    const name = fc.array(fc.constantFrom('..', '.', '/', '\\', 'a', 'site', '%2e', ' '), { maxLength: 7 });
    fc.assert(
      fc.property(name, (parts) => {
        const around = folder({ 'top/.keep': '' });
        try {
          KeptSite.open(forged([entry(parts.join(''))])).unpack(path.join(around, 'top'));
        } catch {
          // To refuse is right too.
        }
        expect([readdirSync(around), existsSync(path.join(around, 'top/.keep'))]).toEqual([['top'], true]);
      }),
      { seed: 24, numRuns: 150 },
    );
  });
});
