import type { Finding } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { Problem, Screenshot } from '../../model/result.js';
import { timeLimit, unlessAborted } from '../../model/time.js';
import { isHttp } from '../../model/urls.js';
import type { Viewport } from '../../model/viewport.js';
import { viewportName, viewportNamed } from '../../model/viewport.js';
import type { View } from '../../model/views.js';
import { restrain } from '../steps/clicks.js';
import type { Tab } from '../tab.js';
import { settle } from '../visit/settle.js';
import type { Visitor } from '../visit/visit.js';

export interface Shoot {
  visitor: Visitor;
  viewports: Viewport[];
  /** That of each page's first load. */
  view?: View;
  /** A page that shows one of these is not photographed. */
  secrets: string[];
  signal: AbortSignal;
  note(text: string): void;
}

interface Scene {
  page: string;
  viewport: Viewport;
  view: View;
  subjects: Finding[];
}

/** The finding that a problem's screenshot shows; none where the fault has no place on the page. */
export function subjectOf(problem: Problem): Finding | undefined {
  return problem.examples.find(
    ({ selector, page }) => selector && !/^(?:html|body)\b[^ ]*$|\bhead\b > /.test(selector) && isHttp(page),
  );
}

/** The worst of each check in turn, new problems first, so that a flood from one check leaves room for the others. */
export function worthPhotographing(problems: Problem[], most: number): Problem[] {
  const turns = new Map<string, number>();
  const ranked = problems
    .filter((problem) => problem.state !== 'ignored' && subjectOf(problem))
    .map((problem) => {
      const queue = `${problem.state} ${problem.check}`;
      const turn = turns.get(queue) ?? 0;
      turns.set(queue, turn + 1);
      return { problem, turn, isKnown: Number(problem.state === 'known') };
    });
  return ranked
    .sort((a, b) => a.isKnown - b.isKnown || a.turn - b.turn)
    .slice(0, most)
    .map(({ problem }) => problem);
}

/** Opens each page again, once for each viewport and view, and photographs its problems. */
export async function takeScreenshots(problems: Problem[], shoot: Shoot): Promise<Screenshot[]> {
  const taken: Screenshot[] = [];
  const signal = timeLimit(LIMITS.screenshotMs, shoot.signal);
  let bytes = 0;

  const photographScene = async (tab: Tab, { page, viewport, subjects }: Scene): Promise<void> => {
    for (const subject of subjects) {
      if (signal.aborted || bytes > LIMITS.screenshotBytes) return;
      const picture = await photograph(tab, subject, shoot);
      bytes += picture?.dataUrl.length ?? 0;
      if (picture && bytes <= LIMITS.screenshotBytes) {
        taken.push({ problem: subject.group, page, viewport: viewportName(viewport), ...picture });
      }
    }
  };
  const scenes = scenesOf(problems, shoot).map((scene) =>
    shoot.visitor
      .withPage(scene.page, scene.viewport, (tab) => photographScene(tab, scene), scene.view)
      .catch(() => {}),
  );
  await unlessAborted(signal, Promise.all(scenes));
  if ((signal.aborted && !shoot.signal.aborted) || bytes > LIMITS.screenshotBytes) {
    shoot.note('Screenshots reached their limit of time or size, so some problems have none.');
  }
  return [...taken];
}

function scenesOf(problems: Problem[], { viewports, view: main }: Shoot): Scene[] {
  const scenes = new Map<string, Scene>();
  for (const subject of problems.flatMap((problem) => subjectOf(problem) ?? [])) {
    const viewport = viewportNamed(subject.viewport) ?? viewports[0];
    if (!viewport) continue;
    const view: View = {
      colorScheme: subject.colorScheme === 'dark' ? 'dark' : main?.colorScheme,
      isPhone: subject.look === 'phone' || undefined,
    };
    const key = JSON.stringify([viewport, view, subject.page]);
    const scene = scenes.get(key) ?? { page: subject.page, viewport, view, subjects: [] };
    scenes.set(key, scene);
    // A click may hide what the page showed at first.
    if (subject.control) scene.subjects.push(subject);
    else scene.subjects.unshift(subject);
  }
  return [...scenes.values()];
}

async function photograph(
  tab: Tab,
  { selector = '', word, control }: Finding,
  shoot: Shoot,
): Promise<Pick<Screenshot, 'width' | 'height' | 'dataUrl'> | undefined> {
  const aim = (): ReturnType<typeof tab.inPage.spotlight> =>
    tab.inPage.spotlight(selector, word).catch(() => undefined);
  let crop = await aim();
  if (!crop && control) {
    if (!tab.isRestrained) await restrain(tab);
    await tab.inPage.clickAgain(control.selector);
    await settle(tab, { boundMs: shoot.visitor.settleMs, changesMs: 500 });
    crop = await aim();
  }
  if (!crop) return undefined;
  if (shoot.secrets.length > 0 && (await tab.inPage.showsSecret(shoot.secrets))) {
    shoot.note('Pages that show a secret have no screenshots.');
    return undefined;
  }
  const { data } = await tab.cdp.send('Page.captureScreenshot', {
    format: 'jpeg',
    quality: 80,
    clip: { ...crop, scale: 1 },
  });
  return { width: crop.width, height: crop.height, dataUrl: `data:image/jpeg;base64,${data}` };
}
