import picomatch from 'picomatch';
import { AuditError } from '../model/errors.js';
import { isBareJob, type Preview, type ReadyPreview } from './hosts.js';

/**
 * Whether `environment` names this preview: its whole name, one part of it ("docs" in "Preview – docs" and in
 * "netlify/docs/deploy-preview"), or a glob. A mere substring would take "docs-v2" when that is ready first.
 */
export function isNamed(preview: Preview, environment: string | undefined): boolean {
  if (!environment) return true;
  const parts = preview.name.split(/ [–-] |: |\/| PR #\d+$/).filter(Boolean);
  const plain = (text: string): string => text.toLowerCase().replaceAll('–', '-').replaceAll('/', ' ');
  const matches = picomatch(plain(environment), { dot: true });
  return [preview.name, ...parts].map(plain).some((name) => name === plain(environment) || matches(name));
}

/** A commit can be both previewed and released. A pull request is about the preview, and a branch about the release. */
export function narrow(previews: Preview[], environment: string | undefined, forPull: boolean): Preview[] {
  const named = withoutIdleJobs(
    previews.filter((preview) => isNamed(preview, environment)),
    environment !== undefined,
  );
  const live = named.filter(isLive);
  const fitting = live.filter((preview) => /^production\b/i.test(preview.name) !== forPull);
  if (fitting.length > 0) return fitting;
  return live.length > 0 ? live : named;
}

function isLive({ state }: Preview): boolean {
  return state !== 'withdrawn' && state !== 'unlisted';
}

/** A job that names no address counts only where it may be what deploys the site. */
function withoutIdleJobs(previews: Preview[], wereAskedFor: boolean): Preview[] {
  const announced = previews.filter((preview) => isLive(preview) && !isBareJob(preview));
  const mayDeploy = ({ state, awaitsApproval }: Preview): boolean => {
    if (announced.length === 0) return wereAskedFor || state === 'pending';
    // Where jobs deploy, one that is running may yet bring a second site.
    return state === 'pending' && !awaitsApproval && announced.every(({ by }) => by === 'job');
  };
  return previews.filter((preview) => !isBareJob(preview) || mayDeploy(preview));
}

export function describe(previews: Preview[]): string {
  return previews.map(({ name, state, detail }) => `"${name}" (${detail ?? state})`).join(', ');
}

/**
 * The preview to audit, or undefined while it is too early to say. Throws where waiting cannot help.
 * `lastLook` settles for the one that is ready while others are not.
 */
export function choosePreview(candidates: Preview[], lastLook: boolean): ReadyPreview | undefined {
  const inState = (state: Preview['state']): Preview[] => candidates.filter((preview) => preview.state === state);
  const ready = inState('ready').filter((preview): preview is ReadyPreview => preview.url !== undefined);
  if (inState('failed').length > 0) {
    const others = ready.length > 0 ? ` To audit ${describe(ready)} alone, name it in "environment".` : '';
    throw new AuditError(
      `The deployment failed, so there is nothing to audit: ${describe(inState('failed'))}.${others}`,
    );
  }
  if (new Set(ready.map((preview) => preview.url)).size > 1) {
    const names = ready.map(({ name }) => `"${name}"`).join(', ');
    throw new AuditError(`This commit has several previews: ${names}. Choose one with the "environment" input.`);
  }
  return inState('pending').length === 0 || lastLook ? ready[0] : undefined;
}
