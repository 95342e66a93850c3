const DESKTOP_CHROME =
  /^Mozilla\/5\.0 \([^)]*\)( AppleWebKit\/\S+ \(KHTML, like Gecko\) Chrome\/\S+) (Safari\/[\d.]+)(?: Edg\/\S+)?$/;

/** What the same Chrome calls itself on Android. A name of the user's own making may be their way past a firewall, and stays. */
export function phoneUserAgent(userAgent: string): string {
  return userAgent.replace(DESKTOP_CHROME, 'Mozilla/5.0 (Linux; Android 10; K)$1 Mobile $2');
}
