import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

export function Planner(): JSX.Element {
  const [distance, setDistance] = useState(12);
  const [ascent, setAscent] = useState(600);
  return (
    <div class="grid gap-6 rounded-xl bg-slate-100 p-6 sm:grid-cols-3">
      <label class="grid gap-2">
        Distance: {distance} km
        <input
          type="range"
          min={1}
          max={40}
          value={distance}
          onInput={(event) => setDistance(event.currentTarget.valueAsNumber)}
        />
      </label>
      <label class="grid gap-2">
        Ascent: {ascent} m
        <input
          type="range"
          min={0}
          max={2000}
          step={50}
          value={ascent}
          onInput={(event) => setAscent(event.currentTarget.valueAsNumber)}
        />
      </label>
      <output class="text-2xl font-semibold">About {(distance / 5 + ascent / 600).toFixed(1)} hours</output>
    </div>
  );
}
