import type { Reader } from '../../browser/reader.js';
import { takesPartIn } from '../../browser/reader.js';
import type { GatherPlan } from '../../browser/visit/gather.js';
import { PassChooser } from '../../browser/visit/pass-chooser.js';
import type { Options } from '../../config/options.js';
import { looksOf, mainViewOf } from '../../model/views.js';

export function gatherPlan(readers: Reader[], options: Options, settleMs: number): GatherPlan {
  const { viewports, interact, colorSchemes } = options;
  const looks = looksOf(options).filter((look) => readers.some((reader) => takesPartIn(reader, look)));
  return {
    readers,
    viewports,
    interact,
    settleMs,
    view: mainViewOf(options),
    chooser: new PassChooser(looks),
    insistsOnDark: colorSchemes.includes('dark'),
  };
}
