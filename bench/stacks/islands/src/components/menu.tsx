import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

const LINKS = { '/blog/': 'Blog', '/pricing/': 'Pricing', '/about/': 'About' };

export function Menu({ current }: { current: string }): JSX.Element {
  const [open, setOpen] = useState(false);
  return (
    <nav aria-label="Main">
      <button
        type="button"
        class="rounded border border-slate-300 px-3 py-2 sm:hidden"
        aria-expanded={open}
        aria-controls="menu"
        onClick={() => setOpen(!open)}
      >
        Menu
      </button>
      <ul
        id="menu"
        class={`${open ? 'absolute inset-x-0 top-full bg-white p-4 shadow' : 'hidden'} gap-6 sm:static sm:flex sm:p-0 sm:shadow-none`}
      >
        {Object.entries(LINKS).map(([href, label]) => (
          <li key={href}>
            <a href={href} class="block py-2 hover:underline" aria-current={href === current ? 'page' : undefined}>
              {label}
            </a>
          </li>
        ))}
      </ul>
    </nav>
  );
}
