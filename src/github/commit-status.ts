import type { Status } from '../model/result.js';
import { oneLine, truncate } from '../model/text.js';
import type { Api } from './api.js';

const STATES = { running: 'pending', passed: 'success', failed: 'failure', error: 'error' } as const;
const DESCRIPTION_LENGTH = 140;

export interface StatusRequest {
  sha: string;
  key: string | undefined;
  status: Status | 'running';
  description: string;
  link: string;
}

export async function setCommitStatus(api: Api, { sha, key, status, description, link }: StatusRequest): Promise<void> {
  // GitHub refuses a description with characters beyond the Basic Multilingual Plane, such as emoji.
  const plain = oneLine(description.replace(/[\u{10000}-\u{10FFFF}]/gu, ''));
  await api.call('statuses: write', (octokit, repository) =>
    octokit.rest.repos.createCommitStatus({
      ...repository,
      sha,
      state: STATES[status],
      context: key ? `site-audit/${key}` : 'site-audit',
      description: truncate(plain, DESCRIPTION_LENGTH),
      target_url: link,
    }),
  );
}
