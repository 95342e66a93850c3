import type { FakeGitHub } from './fake.js';
import { OWNER, REPO, SERVER_URL } from './state.js';

/** What the preview hosts tell GitHub. */

export const ready = (environment_url: string) => ({ state: 'success', environment_url });

/** The status that GitHub gives the deployment of a job with an `environment:`. */
export const ofJob = (state: string, environment_url = '', run = 5) => ({
  state,
  environment_url,
  log_url: `${SERVER_URL}/${OWNER}/${REPO}/actions/runs/${run}/job/1`,
});

export const netlify = (site: string, state: string, target_url: string, description = '') => ({
  context: `netlify/${site}/deploy-preview`,
  state,
  target_url,
  description,
});

export const cloudflare = (summary: string, slug = 'cloudflare-workers-and-pages') => ({
  name: 'Cloudflare Pages',
  app: { slug },
  status: 'completed',
  conclusion: 'success',
  output: { summary },
});

export const workersBuild = (url?: string) => ({
  ...cloudflare(
    `Build ID: [1](https://dash.cloudflare.com/1/builds/1)\nVersion ID: 1${url ? `\nPreview URL: ${url}` : ''}`,
  ),
  name: 'Workers Builds: shop',
});

export interface Build {
  sha: string;
  url: string;
  isProduction?: boolean;
}

/** Starts a build, and gives the function that finishes it. */
type Host = (github: FakeGitHub, build: Build) => () => void;

function checkRun(github: FakeGitHub, sha: string, finished: object) {
  github.addCheckRun({ ...finished, status: 'in_progress', conclusion: null, output: {} }, sha);
  const run = github.checkRuns.at(-1) ?? {};
  return () => void Object.assign(run, finished);
}

const silence = () => {};

export const HOSTS = {
  vercel(github, { sha, url, isProduction }) {
    const status = { context: 'Vercel', target_url: 'https://vercel.com/acme/shop/1' };
    github.addStatus({ ...status, state: 'pending' }, sha);
    return () => {
      github.addStatus({ ...status, state: 'success' }, sha);
      github.deploy(isProduction ? 'Production' : 'Preview', ready(url), sha);
    };
  },
  netlify(github, { sha, url, isProduction }) {
    if (isProduction) return silence;
    github.addStatus(netlify('shop', 'pending', 'https://app.netlify.com/projects/shop/deploys/1'), sha);
    return () => github.addStatus(netlify('shop', 'success', url, 'Deploy Preview ready!'), sha);
  },
  pages: (github, { sha, url }) =>
    checkRun(github, sha, cloudflare(`<strong>Preview URL:</strong></td><td>\n<a href='${url}'>link</a>`)),
  workers: (github, { sha, url, isProduction }) => checkRun(github, sha, workersBuild(isProduction ? undefined : url)),
  render(github, { sha, url, isProduction }) {
    if (isProduction) return silence;
    const report = github.deploy('feature - shop PR #7', { state: 'in_progress' }, sha);
    return () => report(ready(url));
  },
  /** A job of another workflow, with `environment.url`. */
  job(github, { sha, url, isProduction }) {
    const report = github.deploy(isProduction ? 'production' : 'preview', ofJob('in_progress'), sha);
    return () => report(ofJob('success', url));
  },
} satisfies Record<string, Host>;
