/** Its classes and id, with `CardSkeleton` as `card-skeleton`. */
export function namesOf(element: Element): string {
  return ['class', 'id', 'data-testid']
    .map((name) => element.getAttribute(name) ?? '')
    .join(' ')
    .replace(/(?<=[a-z])(?=[A-Z])/g, '-')
    .toLowerCase();
}
