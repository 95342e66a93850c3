const CLEAR_GIF = 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

/** What an analytics service answers to a visit, so that the page goes on as if it had been counted. */
export function acknowledgement(
  requestHeaders: Record<string, string>,
  resourceType: string,
): { responseCode: number; responseHeaders: { name: string; value: string }[]; body: string } {
  const asked = new Map(Object.entries(requestHeaders).map(([name, value]) => [name.toLowerCase(), value]));
  const [type, body] =
    resourceType === 'Image'
      ? ['image/gif', CLEAR_GIF]
      : [resourceType === 'Script' ? 'text/javascript' : 'application/json', btoa('{}')];
  const headers = {
    'content-type': type,
    'access-control-allow-origin': asked.get('origin') ?? '*',
    'access-control-allow-credentials': 'true',
    'access-control-allow-methods': asked.get('access-control-request-method') ?? 'POST',
    'access-control-allow-headers': asked.get('access-control-request-headers') ?? '*',
    'cross-origin-resource-policy': 'cross-origin',
  };
  return {
    responseCode: 200,
    responseHeaders: Object.entries(headers).map(([name, value]) => ({ name, value })),
    body,
  };
}
