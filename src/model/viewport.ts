export interface Viewport {
  width: number;
  height: number;
}

export function viewportName({ width, height }: Viewport): string {
  return `${width}x${height}`;
}
