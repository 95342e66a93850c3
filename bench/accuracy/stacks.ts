import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { printTable, runCommand } from '../harness.js';
import { CACHE } from '../packages.js';
import { type StackName, stack } from '../stacks/index.js';
import { readLabels } from './precision.js';

/** Audits each build as a folder and from its own server, and holds every problem that gates against its label. */
export async function auditStacks(names: StackName[]): Promise<void> {
  const labels = readLabels();
  const rows: (string | number)[][] = [];
  for (const name of names) {
    const { folder, routes, serve } = stack(name);
    const server = await serve();
    for (const [how, target] of Object.entries({ folder, server: server.url })) {
      if (!target) continue;
      const { summary, pages, out, seconds } = await runCommand([target, '--offline']);
      // Kept for reading and labelling.
      const kept = path.join(CACHE, 'accuracy', `${name}-${how}`);
      rmSync(kept, { recursive: true, force: true });
      cpSync(out, kept, { recursive: true });

      const plain = (route: string): string => route.replace(/^http:\/\/[^/]+|(?:\/index)?\.html$|\/$/g, '');
      const audited = new Set(pages.map(({ url }) => plain(url)));
      const missed = routes.filter((route) => !audited.has(plain(route)));
      const gating = summary.problems.filter(({ blocking }) => blocking);
      const verdicts = gating.map(({ id }) => labels[`${name} ${id}`]?.real);
      if (summary.error) console.log(`Error: ${name} ${how} ${summary.error}`);
      for (const route of missed) console.log(`Not audited: ${name} ${how} ${route}`);
      for (const [index, { id, title }] of gating.entries())
        if (!verdicts[index])
          console.log(`${verdicts[index] === false ? 'False' : 'Unlabelled'}: ${name} ${id} ${title}`);
      const count = (verdict?: boolean): number => verdicts.filter((given) => given === verdict).length;
      rows.push([
        name,
        how,
        `${routes.length - missed.length} of ${routes.length}`,
        seconds.toFixed(0),
        summary.problems.length,
        gating.length,
        count(false),
        count(undefined),
      ]);
    }
    await server.close();
  }
  printTable('Framework builds (model-labelled)', [
    ['Build', 'As', 'Routes audited', 'Seconds', 'Problems', 'Gating', 'False', 'Unlabelled'],
    ...rows,
  ]);
}
