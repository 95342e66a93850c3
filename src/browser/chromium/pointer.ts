import type { CDPSession } from 'playwright-core';

interface Point {
  x: number;
  y: number;
}

const OUTSIDE: Point = { x: -1, y: -1 };

/** A tab's mouse. It stays where it was left, and would hover there over every later page. */
export class Pointer {
  private isInWindow = false;

  constructor(private readonly cdp: CDPSession) {}

  async moveTo(point: Point): Promise<void> {
    this.isInWindow = true;
    await this.cdp.send('Input.dispatchMouseEvent', { type: 'mouseMoved', ...point });
  }

  async turnWheel(point: Point, deltaY: number): Promise<void> {
    this.isInWindow = true;
    await this.cdp.send('Input.dispatchMouseEvent', { type: 'mouseWheel', ...point, deltaX: 0, deltaY });
  }

  async withdraw(): Promise<void> {
    if (!this.isInWindow) return;
    await this.moveTo(OUTSIDE);
    this.isInWindow = false;
  }
}
