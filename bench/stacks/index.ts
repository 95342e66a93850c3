import path from 'node:path';
import { builtProject } from './build.js';
import { RECIPES, type Recipe, type StackName } from './recipes.js';
import { type RunningServer, startServer } from './server.js';

export type { StackName };
export const STACK_NAMES = Object.keys(RECIPES) as StackName[];
export const isStackName = (name: string): name is StackName => Object.hasOwn(RECIPES, name);

export interface Stack {
  /** The static build, where the site has one. */
  folder?: string;
  /** Every page that a visitor can reach by links, as the site's own links spell it. */
  routes: string[];
  /** Starts the framework's own production or preview server. */
  serve(): Promise<RunningServer>;
}

/** A production build of a framework site, built on first use. */
export function stack(name: StackName): Stack {
  const recipe: Recipe = RECIPES[name];
  const project = builtProject(name);
  return {
    folder: recipe.output && path.join(project, recipe.output),
    routes: recipe.routes(path.join(project, recipe.output ?? '')),
    serve: () => startServer(project, recipe.server),
  };
}
