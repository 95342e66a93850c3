import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { DEFAULT_CONFIG_FILE, OPTIONS } from '../config/options.js';
import { AuditError, codeOf, messageOf } from '../model/errors.js';
import { detectDefaultBranch, detectHost, type Host } from './detect.js';
import { comparesWithProduction, configTemplate, workflowTemplate } from './templates.js';

const WORKFLOW_FOLDER = '.github/workflows';
const WORKFLOW_FILE = `${WORKFLOW_FOLDER}/site-audit.yml`;
const HOST_NAMES = {
  vercel: 'Vercel',
  netlify: 'Netlify',
  pages: 'Cloudflare',
  workers: 'Cloudflare',
  render: 'Render',
};

export interface InitOutcome {
  written: string[];
  /** Files that were there already, and were left alone. */
  kept: string[];
  advice: string[];
}

/** Writes a config file, and a workflow for the host that the repository uses. Never overwrites. */
export function init(cwd: string): InitOutcome {
  const outcome: InitOutcome = { written: [], kept: [], advice: [] };
  const host = detectHost(cwd);
  const branch = detectDefaultBranch(cwd);
  const isApp = host.kind === 'built' && host.build.isApp === true;
  const config = configInUse(cwd) ?? DEFAULT_CONFIG_FILE;
  const files = [
    [config, configTemplate(isApp)],
    [workflowInUse(cwd) ?? WORKFLOW_FILE, workflowTemplate(host, branch)],
  ] as const;
  for (const [file, text] of files) outcome[create(cwd, file, text) ? 'written' : 'kept'].push(file);
  if (outcome.written.includes(WORKFLOW_FILE)) outcome.advice.push(...workflowAdvice(host, branch));
  if (isApp && outcome.written.length > 0) outcome.advice.push(appAdvice(config, outcome.written.includes(config)));
  if (outcome.written.length > 0) outcome.advice.push(...repositoryAdvice(cwd));
  return outcome;
}

/** A new file under the default name would hide one with another ending. */
function configInUse(cwd: string): string | undefined {
  const names = ['yml', 'yaml', 'json'].map((ending) => DEFAULT_CONFIG_FILE.replace(/yml$/, ending));
  return names.find((name) => existsSync(path.join(cwd, name)));
}

/** A second workflow would fight the first over one comment. */
function workflowInUse(cwd: string): string | undefined {
  try {
    const files = readdirSync(path.join(cwd, WORKFLOW_FOLDER)).filter((name) => /\.ya?ml$/.test(name));
    return files
      .map((name) => `${WORKFLOW_FOLDER}/${name}`)
      .find((file) => /^[^#\n]*uses:.*\/site-audit-action@/m.test(readFileSync(path.join(cwd, file), 'utf8')));
  } catch {
    return undefined;
  }
}

function create(cwd: string, file: string, text: string): boolean {
  const place = path.join(cwd, file);
  try {
    mkdirSync(path.dirname(place), { recursive: true });
    writeFileSync(place, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST' && (error as NodeJS.ErrnoException).syscall === 'open') return false;
    throw new AuditError(`${file} cannot be written: ${messageOf(error)}`);
  }
}

function workflowAdvice(host: Host, branch: string): string[] {
  const baseline = comparesWithProduction(host)
    ? 'Set "baseline-url" in the workflow to your production address, so that only new problems fail a pull request.'
    : `Until the workflow has run on ${branch} there is no baseline, and every problem counts as new.`;
  if (host.kind === 'built')
    return [`The workflow audits the folder "${host.build.dir}". Change "dir" if the site is elsewhere.`, baseline];
  if (host.kind === 'unknown') {
    return [
      'No host was recognised. The workflow waits for any preview; set "url" or "dir" if none is announced.',
      baseline,
    ];
  }
  const protection =
    host.kind === 'netlify'
      ? 'New teams\' previews are private: make them public, or give them a password and set "password".'
      : 'If that is protected, set "header" or "cookie".';
  return [`The workflow waits for ${HOST_NAMES[host.kind]}'s preview. ${protection}`, baseline];
}

function appAdvice(config: string, isWritten: boolean): string {
  return isWritten
    ? `The site has a router, so ${config} sets "spa: true". Remove that if your host answers 404 for its routes.`
    : `The site has a router. Set "spa: true" in ${config}, so that index.html answers for its routes.`;
}

function repositoryAdvice(cwd: string): string[] {
  const out = OPTIONS.out.fallback;
  const ignoreFile = path.join(cwd, '.gitignore');
  const isIgnored = existsSync(ignoreFile) && readFileSync(ignoreFile, 'utf8').includes(out);
  return [
    ...(existsSync(path.join(cwd, '.git')) ? [] : ['GitHub reads workflows only at the root of a repository.']),
    ...(isIgnored ? [] : [`Add ${out}/ and audit-*.md to .gitignore.`]),
  ];
}
