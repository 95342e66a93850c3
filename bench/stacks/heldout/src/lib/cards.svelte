<script lang="ts">
import type { Course } from './courses';

const { courses }: { courses: Course[] } = $props();
</script>

<div class="grid gap-6 md:grid-cols-3">
  {#each courses as course (course.slug)}
    <article class="card bg-base-100 shadow-sm">
      <div class="card-body">
        <h2 class="card-title">{course.name}</h2>
        <span class="badge badge-secondary">{course.level}</span>
        <p>{course.summary}</p>
        <div class="card-actions justify-end">
          <a class="btn btn-primary" href="/courses/{course.slug}">View course<span class="sr-only">: {course.name}</span></a>
        </div>
      </div>
    </article>
  {/each}
</div>
