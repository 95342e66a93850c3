// The bundle's entry. Each side loads only its own code, so the command never pays for GitHub's clients.

export async function runCli(): Promise<void> {
  await (await import(/* webpackChunkName: "command" */ './cli.js')).main(process.argv.slice(2));
}

export async function runAction(): Promise<void> {
  await (await import(/* webpackChunkName: "github" */ './action.js')).main();
}
