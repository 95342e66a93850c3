import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { descendantsOf, isRunning } from '../support/processes.js';
import { audit, cli, folder, readOutput, startCli } from '../support/run.js';
import { answer, html, links, serve } from '../support/site.js';

const endless = (type: string, start: string) => (_request, response) =>
  response.writeHead(200, { 'content-type': type }).write(start);

it('audits pages that never come to rest', async () => {
  const gone = (name: string) => links(`/gone-${name}`);
  const site = await serve({
    '/': html(links('/stream', '/polls', '/scrolls', '/dialog', '/clock', '/waits')),
    '/stream': html(`${gone('stream')}<script>new EventSource('/events')</script>`),
    '/events': endless('text/event-stream', 'data: 1\n\n'),
    '/polls': html(
      `${gone('polls')}<script>(function poll() { fetch('/tick').then(() => setTimeout(poll, 50)) })()</script>`,
    ),
    '/tick': '{}',
    '/scrolls': html(
      `${gone('scrolls')}<div id="feed" style="height: 2000px"></div><script>onscroll = () => feed.style.height = feed.offsetHeight + 2000 + 'px'</script>`,
    ),
    '/dialog': html(`${gone('dialog')}<script>alert('Hi'); confirm('Sure?'); onbeforeunload = () => 'Stay'</script>`),
    '/clock': html(
      `${gone('clock')}<p id="time"></p><script>(function tick() { time.textContent = Date.now(); requestAnimationFrame(tick) })()</script>`,
    ),
    '/waits': html(`${gone('waits')}<script>fetch('/never')</script>`),
    '/never': () => {},
  });
  const run = await audit(site.url, 'links,console,resources');
  expect(run.problems.map(({ rule }) => rule)).toEqual(Array(6).fill('links/broken'));
  expect(run.summary.notChecked).toMatchObject([
    { page: `${site.url}waits`, reason: expect.stringContaining('/never') },
  ]);
});

it('reports pages that hang, and audits the rest', async () => {
  const site = await serve({
    '/': html(links('/loops', '/loops-later', '/unending', '/silent', '/click', '/fine')),
    '/loops': html('<script>for (;;);</script>'),
    '/loops-later': html('<script>setTimeout(() => { for (;;); }, 200)</script>'),
    '/unending': endless('text/html', html().slice(0, -20)),
    '/silent': () => {},
    '/click': html('<button role="tab" onclick="for (;;);">Tab</button>'),
    '/fine': html(links('/gone')),
  });
  const run = await audit(site.url, 'links,console', '--page-timeout', '6', '--concurrency', '2');
  const hung = ['click', 'loops', 'loops-later', 'silent', 'unending'].map((name) => site.url + name);
  expect(
    run.findings
      .filter(({ rule }) => rule === 'console/unresponsive')
      .map(({ page }) => page)
      .sort(),
  ).toEqual(hung);
  expect(run.summary.notChecked.map(({ page }) => page)).toEqual(hung);
  expect(run.findings).toContainEqual(expect.objectContaining({ page: `${site.url}fine`, error: '404' }));
});

it('goes on from a page whose stylesheet never arrives', async () => {
  const head = '<link rel="stylesheet" href="/never.css">';
  const site = await serve({
    '/': html(links('/a'), { head }),
    '/a': html(links('/gone'), { head }),
    '/never.css': () => {},
  });
  const run = await cli([site.url, '--page-timeout', '6', '--screenshots', '0']);
  expect(run.problems).toMatchObject([{ rule: 'links/broken', pages: [`${site.url}a`] }]);
  expect(run.summary.notChecked.map(({ check }) => check)).toEqual(['resources', 'resources']);
});

it('does not pass a site whose only page hangs, whatever the gate', async () => {
  const run = await audit(
    folder({ 'index.html': html('<script>for (;;);</script>') }),
    'links',
    '--page-timeout',
    '2',
    '--fail-on',
    'never',
  );
  expect(run.summary).toMatchObject({ status: 'error', error: expect.stringContaining('No page could be audited') });
});

it('loads a page again that broke off, or answered 502 once', async () => {
  const loads = { start: 0, cut: 0 };
  const site = await serve({
    '/': (request, response) => answer(loads.start++ ? 200 : 502, html(links('/cut')))(request, response),
    '/cut': (request, response) => {
      if (loads.cut++) return answer(200, html(links('/gone')))(request, response);
      response
        .writeHead(200, { 'content-type': 'text/html', 'content-length': 9_000 })
        .write(html(), () => response.destroy());
    },
  });
  expect((await audit(site.url, 'links,resources')).findings).toMatchObject([{ page: `${site.url}cut`, error: '404' }]);
});

describe.runIf(process.platform === 'linux')('processes', () => {
  it.each([
    ['browser', (command: string) => !command.includes('--type=')],
    ['renderer', (command: string) => command.includes('--type=renderer')],
  ])('replaces a %s that dies, and blames no page', async (_name, isVictim) => {
    let hasKilled = false;
    const site = await serve({
      '/': html(links('/a', '/b')),
      '/a': html(`<script src="/trigger.js"></script>${links('/gone')}`),
      '/b': html(),
      '/trigger.js': (request, response) => {
        // The sweep asks for it first.
        if (!request.headers.referer) return response.end();
        for (const { pid, command } of hasKilled ? [] : descendantsOf(child.pid))
          if (isVictim(command)) process.kill(pid, 'SIGKILL');
        hasKilled = true;
        response.end();
      },
    });
    const { child, done } = startCli([site.url, '--checks', 'links,console']);
    const run = await done;
    expect(hasKilled).toBe(true);
    expect(run.paths).toEqual(['/', '/a', '/b']);
    expect(run.problems).toMatchObject([{ rule: 'links/broken' }]);
  });

  async function startStalledAudit(...args: string[]) {
    const site = await serve({ '/': html(links('/gone', '/stalls')), '/stalls': () => {} });
    const started = startCli([site.url, ...args]);
    const file = path.join(started.out, 'findings-broken-links.jsonl');
    await vi.waitFor(() => expect(readFileSync(file, 'utf8')).toContain('/gone'), { timeout: 60_000, interval: 100 });
    return { ...started, site, browsers: descendantsOf(started.child.pid) };
  }

  it.each(['SIGINT', 'SIGTERM'] as const)('writes what it has on %s, and leaves no browser', async (signal) => {
    const { child, done, browsers } = await startStalledAudit('--report', 'report.md');
    child.kill(signal);
    const run = await done;
    expect(run.code).toBe(2);
    expect(run.summary).toMatchObject({
      status: 'error',
      stopReason: 'interrupted',
      pagesAudited: 1,
      problems: [{ rule: 'links/broken' }],
    });
    expect(readFileSync(path.join(run.cwd, 'report.md'), 'utf8')).toContain('/gone');
    expect(browsers.length).toBeGreaterThan(0);
    await vi.waitFor(() => expect(browsers.filter(({ pid }) => isRunning(pid))).toEqual([]), { timeout: 5_000 });
  });

  it('leaves whole lines after SIGKILL, in a folder that is no baseline', async () => {
    const { child, done, out, site } = await startStalledAudit();
    child.kill('SIGKILL');
    await done;
    expect(readOutput(out)).toMatchObject({ summary: { status: 'error' }, findings: [{ error: '404' }] });
    const next = await audit(site.url, 'links', '--baseline', out, '--exclude', '/stalls');
    expect(next.code).toBe(1);
    expect(next.summary.baseline.unusable).toContain('killed');
  });
});

it("replaces an older run's files, keeps the user's, and keeps the older run if the new one fails", async () => {
  const site = await serve({ '/': html(links('/gone')) });
  const cwd = folder({ '.audit-data/notes.txt': 'mine' });
  const run = (...args: string[]) =>
    cli([site.url, '--checks', 'links', '--baseline', '.audit-data', ...args], { cwd });
  expect((await run()).summary).toMatchObject({ status: 'failed', baseline: { unusable: expect.any(String) } });
  expect((await run('--max-pages', 'none')).code).toBe(2);
  expect((await run()).summary).toMatchObject({ status: 'passed', problems: [{ state: 'known' }] });
  site.routes['/gone'] = html();
  const mended = await run();
  expect([mended.findings, mended.summary.fixed.length]).toEqual([[], 1]);
  expect(readFileSync(path.join(mended.out, 'notes.txt'), 'utf8')).toBe('mine');
  expect(existsSync(path.join(mended.out, 'previous-run'))).toBe(false);
});
