<script lang="ts">
import Cards from '$lib/cards.svelte';
import { COURSES } from '$lib/courses';
import Heading from '$lib/heading.svelte';
</script>

<section class="hero rounded-box bg-base-200 py-20">
  <div class="hero-content flex-col text-center">
    <Heading title="Cook with confidence" />
    <p>Three evenings, eight places at the bench, and supper together afterward.</p>
    <a class="btn btn-primary" href="/courses">Find a course</a>
  </div>
</section>
<div class="stats stats-vertical w-full shadow sm:stats-horizontal">
  {#each Object.entries({ Courses: COURSES.length, 'Places in a class': 8, 'Hours an evening': 3 }) as [label, value] (label)}
    <div class="stat"><div class="stat-title">{label}</div><div class="stat-value">{value}</div></div>
  {/each}
</div>
<Cards courses={COURSES.slice(0, 3)} />
