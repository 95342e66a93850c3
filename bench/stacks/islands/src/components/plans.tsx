import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

const PLANS = [
  { name: 'Stroll', monthly: 0, includes: 'One offline region and ten saved routes.' },
  { name: 'Summit', monthly: 4, includes: 'Every region, with weather and route sharing.' },
  { name: 'Club', monthly: 15, includes: 'Everything in Summit for up to twelve walkers.' },
];

export function Plans(): JSX.Element {
  const [yearly, setYearly] = useState(false);
  return (
    <div class="space-y-6">
      <label class="flex items-center gap-2">
        <input type="checkbox" checked={yearly} onChange={() => setYearly(!yearly)} />
        Pay yearly and get two months free
      </label>
      <div class="grid gap-6 md:grid-cols-3">
        {PLANS.map(({ name, monthly, includes }) => (
          <section key={name} class="space-y-3 rounded-xl border border-slate-200 p-6">
            <h2 class="text-xl font-semibold">{name}</h2>
            <p class="text-3xl">{yearly ? `$${monthly * 10} a year` : `$${monthly} a month`}</p>
            <p class="text-slate-600">{includes}</p>
          </section>
        ))}
      </div>
    </div>
  );
}
