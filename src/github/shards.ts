import pLimit from 'p-limit';
import picomatch from 'picomatch';
import { AuditError, messageOf } from '../model/errors.js';
import { compareText } from '../model/text.js';
import type { ArtifactStore } from './artifact-store.js';

const DOWNLOADS_AT_ONCE = 4;

/** Unpacks this run's artifacts that match `pattern`, each into its own folder. */
export async function downloadShards(store: ArtifactStore, pattern: string, mergedName: string): Promise<string[]> {
  const isMatch = picomatch(pattern, { dot: true });
  try {
    const all = (await store.list()).sort((a, b) => compareText(a.name, b.name));
    // On a re-run, a wide pattern also matches what the first merge uploaded.
    const shards = all.filter(({ name }) => isMatch(name) && name !== mergedName && !name.endsWith('.html'));
    if (shards.length > 0) return await pLimit(DOWNLOADS_AT_ONCE).map(shards, (shard) => store.download(shard));
    const present = all.length > 0 ? `It has: ${all.map(({ name }) => name).join(', ')}.` : 'It has none at all.';
    throw new AuditError(
      `No artifact of this run matches "${pattern}". ${present} ` +
        'Check the "merge" pattern, and that this job "needs" the shards.',
    );
  } catch (error) {
    if (error instanceof AuditError) throw error;
    throw new AuditError(`The shards could not be downloaded: ${messageOf(error)}`);
  }
}
