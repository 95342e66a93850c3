<script lang="ts">
import '../app.css';
import type { LayoutProps } from './$types';

const { children }: LayoutProps = $props();
const links = Object.entries({
  '/courses': 'Courses',
  '/pricing': 'Pricing',
  '/questions': 'Questions',
  '/contact': 'Contact',
});
</script>

{#snippet items()}
  {#each links as [href, label] (href)}<li><a {href}>{label}</a></li>{/each}
{/snippet}

<div class="flex min-h-screen flex-col">
  <header class="navbar bg-base-100 shadow-sm">
    <div class="flex-1"><a href="/" class="btn btn-ghost text-xl">Simmer</a></div>
    <nav aria-label="Main">
      <ul class="menu menu-horizontal hidden md:flex">{@render items()}</ul>
      <details class="dropdown dropdown-end md:hidden">
        <summary class="btn">Menu</summary>
        <ul class="menu dropdown-content z-10 w-52 rounded-box bg-base-100 shadow-sm">{@render items()}</ul>
      </details>
    </nav>
  </header>
  <main class="mx-auto w-full max-w-5xl grow space-y-8 px-4 py-10">{@render children()}</main>
  <footer class="footer footer-center bg-neutral p-10 text-neutral-content"><p>Simmer Cooking School</p></footer>
</div>
