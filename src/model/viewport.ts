export interface Viewport {
  width: number;
  height: number;
}

export function viewportName({ width, height }: Viewport): string {
  return `${width}x${height}`;
}

export function widthOf(name: string): number {
  return Number.parseInt(name, 10);
}

export function viewportNamed(name = ''): Viewport | undefined {
  const [, width, height] = /^(\d+)x(\d+)$/.exec(name) ?? [];
  return width ? { width: Number(width), height: Number(height) } : undefined;
}
