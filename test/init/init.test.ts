import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { init } from '../../src/init/init.js';
import { optionsFrom } from '../support/options.js';
import { folder } from '../support/run.js';
import { uncommented, workflowFaults } from '../support/workflows.js';

const CONFIG = '.site-audit.yml';
const WORKFLOW = '.github/workflows/site-audit.yml';
const manifest = (...names: string[]) =>
  JSON.stringify({ scripts: { build: 'x' }, devDependencies: Object.fromEntries(names.map((name) => [name, '1'])) });

function initIn(files: Record<string, string>) {
  const root = folder(files);
  return { root, ...init(root), read: (file: string) => readFileSync(path.join(root, file), 'utf8') };
}

describe('init', () => {
  it.each([
    [
      'Vercel',
      { 'vercel.json': '{}', 'package.json': manifest('vite') },
      /deployments: read[\s\S]*x-vercel-protection/,
    ],
    ['Netlify', { 'netlify.toml': '' }, /statuses: read/],
    ['Cloudflare Workers', { 'wrangler.jsonc': '' }, /checks: read[\s\S]*CF-Access-Client-Id/],
    ['Cloudflare Pages', { 'wrangler.toml': 'pages_build_output_dir = "dist"' }, /checks: read[\s\S]*CF-Access/],
    ['Render', { 'render.yaml': '' }, /deployments: read/],
    ['Vite and npm', { 'package.json': manifest('vite'), 'package-lock.json': '' }, /npm ci[\s\S]*dir: dist/],
    [
      'Docusaurus and pnpm',
      { 'package.json': manifest('@docusaurus/core'), 'pnpm-lock.yaml': '' },
      /pnpm[\s\S]*dir: build/,
    ],
    ['plain files', { 'docs/index.html': '' }, /dir: docs/],
    ['a server framework', { 'package.json': manifest('nuxt', 'vite'), 'public/index.html': '' }, /# url: /],
    ['a broken manifest', { 'package.json': '{' }, /# url: /],
  ])('writes a valid workflow for %s', async (_name, files, expected) => {
    const { written, read } = initIn(files);
    expect(written).toEqual([CONFIG, WORKFLOW]);
    expect(read(WORKFLOW)).toMatch(expected);
    expect(await workflowFaults(read(WORKFLOW))).toEqual([]);
    expect(await workflowFaults(uncommented(read(WORKFLOW)))).toEqual([]);
  });

  it.each([
    ['wrangler.toml', 'name = "shop"\npages_build_output_dir = "dist"', 'artifact'],
    ['wrangler.json', '{"name":"shop","pages_build_output_dir":"dist"}', 'artifact'],
    ['wrangler.toml', '# pages_build_output_dir = "dist"\n[assets]\ndirectory = "dist"', undefined],
    ['wrangler.jsonc', '{\n  // "pages_build_output_dir": "dist",\n  "main": "worker.js"\n}', undefined],
  ])(
    'keeps a baseline for Pages, and not for a Worker, whose releases name no address: %s %j',
    (file, text, baseline) => {
      const { read, advice } = initIn({ [file]: text });
      const { on, jobs } = parse(read(WORKFLOW));
      expect([jobs.audit.steps.at(-1).with.baseline, 'push' in on]).toEqual([baseline, baseline !== undefined]);
      expect(advice.join().includes('"baseline-url"')).toBe(baseline === undefined);
    },
  );

  it('writes a config that changes no default, and whose examples all load', () => {
    const { root, read } = initIn({});
    const config = path.join(root, CONFIG);
    expect(optionsFrom({ config: [config] })).toEqual({ ...optionsFrom({}), config });
    writeFileSync(config, uncommented(read(CONFIG)));
    expect(optionsFrom({ config: [config] })).toMatchObject({ words: ['Acme'], ignore: [{ rule: 'links/broken' }] });
  });

  it.each([
    ['vite', 'react-router-dom'],
    ['vite', 'vue-router'],
    ['vite', '@tanstack/react-router'],
    ['react-scripts', 'react-router'],
    ['parcel', 'wouter'],
  ])('makes the routes of an app with %s and %s work', (...names) => {
    const { read, advice } = initIn({ 'package.json': manifest(...names) });
    expect(parse(read(CONFIG)).spa).toBe(true);
    expect(advice.join()).toContain('sets "spa: true"');
  });

  it.each([
    ['vite', 'react'],
    ['astro', 'vite', 'react-router'],
    ['gatsby', '@reach/router'],
    ['@docusaurus/core', 'react-router-dom'],
    ['vite', 'vite-ssg', 'vue-router'],
    ['@11ty/eleventy', 'vite'],
  ])('does not take a site with %s and %s for an app', (...names) => {
    const { read, advice } = initIn({ 'package.json': manifest(...names) });
    expect(read(CONFIG) + advice.join()).not.toMatch(/\bspa\b/);
  });

  it('says what to add to the config that an app already has', () => {
    const { advice } = initIn({ 'package.json': manifest('vite', 'vue-router'), '.site-audit.json': '{}' });
    expect(advice.join()).toContain('Set "spa: true" in .site-audit.json');
  });

  it('writes a config for an app that loads', () => {
    const { root } = initIn({ 'package.json': manifest('vite', 'vue-router') });
    expect(optionsFrom({ config: [path.join(root, CONFIG)] })).toMatchObject({ spa: true });
  });

  it("makes the baseline on the repository's default branch", () => {
    const { read } = initIn({
      'index.html': '',
      '.git/refs/remotes/origin/HEAD': 'ref: refs/remotes/origin/develop\n',
    });
    expect(parse(read(WORKFLOW)).on.push.branches).toEqual(['develop']);
  });

  it('works in a worktree, where .git is a file', () => {
    expect(initIn({ '.git': 'gitdir: elsewhere' }).written).toEqual([CONFIG, WORKFLOW]);
  });

  it('never overwrites', () => {
    const { written, kept, read } = initIn({ [CONFIG]: 'mine', [WORKFLOW]: 'mine too' });
    expect({ written, kept }).toEqual({ written: [], kept: [CONFIG, WORKFLOW] });
    expect([read(CONFIG), read(WORKFLOW)]).toEqual(['mine', 'mine too']);
  });

  it('writes nothing that would compete with a config or a workflow of another name', () => {
    const files = { '.site-audit.json': '{}', '.github/workflows/ci.yml': '      - uses: org/site-audit-action@v1' };
    expect(initIn(files)).toMatchObject({ written: [], kept: Object.keys(files) });
  });

  it('names the file that it cannot write', () => {
    expect(() => initIn({ '.github/workflows': 'a file' })).toThrow(`${WORKFLOW} cannot be written`);
  });
});
