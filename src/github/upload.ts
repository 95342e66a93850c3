import { copyFile, lstat } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../model/errors.js';
import { OUTPUT_FILES } from '../output/files.js';
import { legalName } from './artifact-names.js';
import type { ArtifactStore } from './artifact-store.js';
import type { Log } from './log.js';

const HTML_REPORT = 'report.html';
const NAMES_TO_TRY = 20;

/** Uploads what the audit wrote, and nothing else that its folder holds. */
export async function uploadFolder(
  store: ArtifactStore,
  name: string,
  { outDir, reportPath }: { outDir: string; reportPath: string | undefined },
  log: Log,
): Promise<string> {
  const sources = new Map<string, string>(OUTPUT_FILES.map((file) => [file, path.join(outDir, file)]));
  if (reportPath) {
    const reportName = legalName(path.basename(reportPath));
    sources.set(sources.has(reportName) ? `audit-${reportName}` : reportName, reportPath);
  }
  // The report lies outside the folder, and an upload has one root.
  const root = await store.newFolder();
  const files: string[] = [];
  for (const [file, source] of sources) {
    if (!(await lstat(source).catch(() => undefined))?.isFile()) continue;
    await copyFile(source, path.join(root, file));
    files.push(path.join(root, file));
  }
  return underFreeName(name, async (free) => {
    const url = await store.upload(free, files, root);
    if (free !== name) {
      log.warn(
        `This run already has an artifact named ${name}, so this one is ${free}. ` +
          'Give each audit its own "comment-key", or they will share one comment and one baseline.',
      );
    }
    return url;
  });
}

/** A file that is not zipped opens in the browser. Its file name is the artifact's name. */
export async function uploadHtml(store: ArtifactStore, name: string, outDir: string): Promise<string> {
  const root = await store.newFolder();
  return underFreeName(name, async (free) => {
    const file = path.join(root, `${free}.html`);
    await copyFile(path.join(outDir, HTML_REPORT), file);
    return store.upload(path.basename(file), [file], root, { skipArchive: true });
  });
}

/** Names are unique within a run, and replacing another job's upload would lose its findings. */
async function underFreeName(name: string, upload: (name: string) => Promise<string>): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await upload(attempt === 1 ? name : `${name}-${attempt}`);
    } catch (error) {
      if (attempt === NAMES_TO_TRY || !messageOf(error).includes('(409)')) throw error;
    }
  }
}
