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
}

export interface Deployment {
  environment?: string;
}

export interface DeploymentStatus {
  state: string;
  environment?: string;
  environment_url?: string | null;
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
const NOT_BUILT = /\b(cancell?ed|skipped)\b/i;

function siteAddress(url: string | null | undefined): string | undefined {
  if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url)) return undefined;
  const { hostname, pathname } = new URL(url);
  return DASHBOARDS.includes(hostname) || /\/actions\/runs\/\d+/.test(pathname) ? undefined : url;
}

function finished(name: string, url: string | undefined, detail: string | undefined): Preview {
  return { name, state: url ? 'ready' : 'unlisted', url, detail };
}

/** Vercel, Render, and any workflow that deploys to an environment. */
export function fromDeployment(deployment: Deployment, status: DeploymentStatus | undefined): Preview {
  const name = status?.environment || deployment.environment || 'deployment';
  const detail = status?.description || status?.state;
  switch (status?.state) {
    case 'success':
      return finished(name, siteAddress(status.environment_url) ?? siteAddress(status.target_url), detail);
    case 'failure':
    case 'error':
      return { name, state: 'failed', detail };
    case 'inactive':
      // Its address may serve another commit by now.
      return { name, state: 'withdrawn', detail };
    default:
      return { name, state: 'pending', detail, listedAs: name };
  }
}

export function fromCommitStatus({ context: name, state, target_url, description }: CommitStatus): Preview | undefined {
  const isNetlify = /^netlify\/.+\/deploy-preview$|^deploy\/netlify$/.test(name);
  if (!isNetlify && !/^Vercel( – .+)?$/.test(name)) return undefined;
  const detail = description || state;
  if (state === 'pending') return { name, state, detail };
  if (state !== 'success') return { name, state: 'failed', detail };
  if (NOT_BUILT.test(detail)) return { name, state: 'withdrawn', detail };
  // Vercel's status links to its dashboard. The address comes with the deployment.
  return isNetlify ? finished(name, siteAddress(target_url), detail) : undefined;
}

export function fromCheckRun({ name, status, conclusion, app, output }: CheckRun): Preview | undefined {
  // A pull request can give one of its own jobs any name, so the app decides.
  if (!app?.slug?.startsWith('cloudflare')) return undefined;
  const detail = output?.title || conclusion || status;
  if (status !== 'completed') return { name, state: 'pending', detail };
  if (conclusion === 'skipped' || conclusion === 'neutral') return { name, state: 'withdrawn', detail };
  if (conclusion !== 'success') return { name, state: 'failed', detail };
  return finished(name, cloudflareAddress(output?.summary ?? ''), detail);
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
  return finished(name, siteAddress(sent.url && (sent.url.includes('://') ? sent.url : `https://${sent.url}`)), detail);
}
