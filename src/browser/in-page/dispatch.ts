export type Call = [folder: string, name: string, args: unknown[]];
export type Reply = { value?: unknown; error?: string };

/**
 * The build passes every folder's `in-page/index.ts` here. They run in an isolated world, which shares the page's DOM,
 * but not its globals, its CSP or its Trusted Types.
 */
export function answerCalls(scripts: Record<string, Record<string, (...args: unknown[]) => unknown>>): void {
  // One JSON string crosses the protocol much faster than a large value does.
  const siteAudit = async (calls: Call[]): Promise<string> => {
    const replies: Reply[] = [];
    for (const [folder, name, args] of calls) {
      try {
        const run = scripts[folder]?.[name];
        replies.push(run ? { value: await run(...args) } : { error: `${folder} has no in-page function ${name}` });
      } catch (error) {
        replies.push({ error: String(error) });
      }
    }
    return JSON.stringify(replies);
  };
  Object.assign(globalThis, { siteAudit });
}
