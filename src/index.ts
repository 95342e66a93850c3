// The bundle's entry. Each side loads only its own code, so the command never pays for GitHub's clients.

export async function runCli(): Promise<void> {
  await (await import('./cli.js')).main(process.argv.slice(2));
}

export async function runAction(): Promise<void> {
  await (await import('./action.js')).main();
}

/** For this repository's set-up scripts, which run before any package is installed. */
export function browserFinder(): Promise<typeof import('./browser/install/find.js')> {
  return import('./browser/install/find.js');
}
