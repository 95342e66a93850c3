import { addTo } from '../model/lists.js';
import type { Problem } from '../model/result.js';
import { count, truncate } from '../model/text.js';
import { originOf, pathKey } from '../model/urls.js';
import { standingOf } from './wording.js';

/** From so many files on, a folder is more likely gone than each file by itself. */
const FOLD_FROM = 4;

/** A line in a short report, and the problems that it stands for. */
export type Row = Problem & { members: Problem[] };

/**
 * Gives the files that are missing from one folder a single row. They stay problems of their own, so that the next file
 * to go missing there is new.
 */
export function foldMissingFiles(problems: Problem[]): Row[] {
  const rows = new Map<string, Problem[]>();
  for (const problem of problems) {
    const folder = /^\/[^/]+\//.exec(missingPath(problem) ?? '')?.[0];
    addTo(rows, folder ? [folder, standingOf(problem), problem.blocking, problem.check].join() : problem.id, problem);
  }
  return [...rows.values()].flatMap((members) => {
    const [lead] = members;
    if (!lead || members.length < FOLD_FROM) return members.map((problem) => ({ ...problem, members: [problem] }));
    const paths = members.map((problem) => missingPath(problem) ?? '');
    const folder = paths.reduce(commonFolder);
    const names = paths.slice(0, 3).map((path) => truncate(path.slice(folder.length), 40));
    return {
      ...lead,
      members,
      title: `${count(members.length, lead.check === 'links' ? 'linked address' : 'file', lead.check === 'links' ? 'linked addresses' : 'files')} missing from ${folder}: ${names.join(', ')}, …`,
      fix: 'Deploy the folder, or correct the addresses that name it. The full report lists each.',
      pages: [...new Set(members.flatMap(({ pages }) => pages))],
    };
  });
}

function missingPath({ examples: [lead] }: Problem): string | undefined {
  const address = lead?.resource_url ?? lead?.target ?? '';
  return lead?.error === '404' && originOf(address) === originOf(lead.page) ? pathKey(address) : undefined;
}

function commonFolder(a: string, b: string): string {
  const [ours, theirs] = [a, b].map((path) => path.split('/').slice(0, -1)) as [string[], string[]];
  const differing = ours.findIndex((name, index) => name !== theirs[index]);
  return `${ours.slice(0, differing < 0 ? undefined : differing).join('/')}/`;
}
