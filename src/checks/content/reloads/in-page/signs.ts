const RELOAD =
  /\blocation\.reload\b|\bhistory\.go\(0?\)|\blocation(?:\.href)? ?(?:=|\.(?:replace|assign)\() ?(?:\w+\.)?location\b/;

export function mayReloadByTimer(source: string): boolean {
  return RELOAD.test(source) && /\bset(?:Timeout|Interval)\b/.test(source);
}
