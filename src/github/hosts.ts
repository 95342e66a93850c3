/** How each preview host tells GitHub about a deployment. */

export interface Preview {
  /** The environment, status context or check name, by which `environment` chooses. */
  name: string;
  /** `withdrawn`: the host will not deploy this commit, or has taken it down. `unlisted`: deployed, with no address. */
  state: 'ready' | 'pending' | 'failed' | 'withdrawn' | 'unlisted';
  url?: string;
  /** The host's own words. */
  detail?: string;
  /** The environment to watch while it is pending, where the announcement tells. */
  listedAs?: string;
  awaitsApproval?: boolean;
  /** Who announced it, where that can be told. `job`: a workflow's job with an `environment:`. */
  by?: 'netlify' | 'cloudflare' | 'job';
}

export type ReadyPreview = Preview & { url: string };

/** Every job with an `environment:` makes a deployment, though it may only read secrets. Only an address tells. */
export function isBareJob({ by, url }: Preview): boolean {
  return by === 'job' && url === undefined;
}

export interface Deployment {
  environment?: string;
  performed_via_github_app?: { slug?: string } | null;
}

export interface DeploymentStatus {
  state: string;
  environment?: string;
  environment_url?: string | null;
  log_url?: string | null;
  target_url?: string | null;
  description?: string | null;
}

export interface CommitStatus {
  context: string;
  state: string;
  target_url?: string | null;
  description?: string | null;
}

export interface CheckRun {
  name: string;
  status: string;
  conclusion?: string | null;
  app?: { slug?: string } | null;
  output?: { title?: string | null; summary?: string | null };
}

/** A status links to these while a build runs, and after one that made no site. */
const DASHBOARDS = ['github.com', 'vercel.com', 'app.netlify.com', 'dashboard.render.com', 'dash.cloudflare.com'];
const RUN_PATH = /\/actions\/runs\/\d+/;
const NOT_BUILT = /\b(cancell?ed|skipped)\b/i;

function siteAddress(url: string | null | undefined): string | undefined {
  if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return undefined;
  const { hostname, pathname } = new URL(url);
  return DASHBOARDS.includes(hostname) || RUN_PATH.test(pathname) ? undefined : url;
}

function finished(preview: Omit<Preview, 'state'>, url: string | undefined): Preview {
  return { ...preview, state: url ? 'ready' : 'unlisted', url };
}

/** Vercel, Render, and any workflow that deploys to an environment. */
export function fromDeployment(deployment: Deployment, status: DeploymentStatus | undefined): Preview {
  const name = status?.environment || deployment.environment || 'deployment';
  const isJob =
    deployment.performed_via_github_app?.slug === 'github-actions' ||
    RUN_PATH.test(status?.log_url || status?.target_url || '');
  const url = siteAddress(status?.environment_url);
  const preview = { name, url, detail: status?.description || status?.state, by: isJob ? ('job' as const) : undefined };
  switch (status?.state) {
    case 'success':
      return finished(preview, url ?? siteAddress(status.target_url));
    case 'failure':
    case 'error':
      return { ...preview, state: 'failed' };
    case 'inactive':
      return { ...preview, state: 'withdrawn' };
    default:
      return { ...preview, state: 'pending', listedAs: name, awaitsApproval: status?.state === 'waiting' };
  }
}

export function fromCommitStatus(status: CommitStatus, pullNumber: number | undefined): Preview | undefined {
  const { context: name, state, target_url, description } = status;
  const isNetlify = /^netlify\/.+\/deploy-preview$|^deploy\/netlify$/.test(name);
  if (!isNetlify && !/^Vercel( – .+)?$/.test(name)) return undefined;
  const detail = description || state;
  if (state === 'pending') return { name, state, detail };
  if (state !== 'success') return { name, state: 'failed', detail };
  if (NOT_BUILT.test(detail)) return { name, state: 'withdrawn', detail };
  // Vercel's status links to its dashboard. The address comes with the deployment.
  if (!isNetlify) return undefined;
  return finished({ name, detail, by: 'netlify' }, siteAddress(target_url) ?? netlifyAddress(status, pullNumber));
}

export function isOnNetlify(url: string): boolean {
  return new URL(url).hostname.endsWith('.netlify.app');
}

/** Where the status links to the dashboard: the pull request's address on that site, or else the deploy's own. */
function netlifyAddress({ context, target_url }: CommitStatus, pullNumber: number | undefined): string | undefined {
  const dashboard = /^https:\/\/app\.netlify\.com\/(?:sites|projects)\/([a-z\d-]+)(?:\/deploys\/([a-f\d]{24}))?/i;
  const [, linkedSite, deploy] = dashboard.exec(target_url ?? '') ?? [];
  const site = linkedSite ?? /^netlify\/([a-z\d-]+)\//i.exec(context)?.[1];
  const prefix = pullNumber === undefined ? deploy : `deploy-preview-${pullNumber}`;
  return site && prefix ? `https://${prefix}--${site}.netlify.app/` : undefined;
}

export function fromCheckRun({ name, status, conclusion, app, output }: CheckRun): Preview | undefined {
  // A pull request can give one of its own jobs any name, so the app decides.
  if (!app?.slug?.startsWith('cloudflare')) return undefined;
  const detail = output?.title || conclusion || status;
  if (status !== 'completed') return { name, state: 'pending', detail };
  if (conclusion === 'skipped' || conclusion === 'neutral') return { name, state: 'withdrawn', detail };
  if (conclusion !== 'success') return { name, state: 'failed', detail };
  return finished({ name, detail, by: 'cloudflare' }, cloudflareAddress(output?.summary ?? ''));
}

/** The commit's own address, and not the branch's, which moves on with the next push. */
function cloudflareAddress(summary: string): string | undefined {
  const labelled = /(?<!Branch )Preview URL[\s\S]{0,80}?(https?:\/\/[^\s'"<>)\]|]+)/.exec(summary)?.[1];
  return siteAddress(labelled) ?? /https:\/\/[\w.-]+\.(?:pages|workers)\.dev\b/.exec(summary)?.[0];
}

const VERCEL_STATES: Record<string, Preview['state']> = {
  success: 'ready',
  ready: 'ready',
  promoted: 'ready',
  pending: 'pending',
  ignored: 'withdrawn',
  skipped: 'withdrawn',
};

/** Vercel's `repository_dispatch`, named as its deployment is where a repository has several projects. */
export function fromVercel(
  action: string,
  sent: { url?: string; environment?: string; project?: { name?: string } },
): Preview | undefined {
  const [, detail] = /^vercel\.deployment\.(.+)$/.exec(action) ?? [];
  if (!detail) return undefined;
  const name = [sent.environment ?? 'Vercel', sent.project?.name].filter(Boolean).join(' – ');
  const state = VERCEL_STATES[detail] ?? 'failed';
  if (state !== 'ready') return { name, state, detail };
  const url = sent.url && (sent.url.includes('://') ? sent.url : `https://${sent.url}`);
  return finished({ name, detail }, siteAddress(url));
}
