<script lang="ts">
import Heading from '$lib/heading.svelte';
import type { PageProps } from './$types';

const { data }: PageProps = $props();
let dialog: HTMLDialogElement;
</script>

<nav class="breadcrumbs text-sm" aria-label="Breadcrumb">
  <ul><li><a href="/courses">Courses</a></li><li>{data.course.name}</li></ul>
</nav>
<Heading title={data.course.name} />
<p>{data.course.summary}</p>
<ol class="steps w-full">
  {#each data.course.lessons as lesson (lesson)}<li class="step step-primary">{lesson}</li>{/each}
</ol>
<button type="button" class="btn" onclick={() => dialog.showModal()}>What to bring</button>
<dialog class="modal" aria-labelledby="bring" bind:this={dialog}>
  <div class="modal-box">
    <h2 id="bring" class="text-lg font-bold">What to bring</h2>
    <p class="py-4">Wear closed shoes and bring a box for leftovers. We provide aprons and ingredients.</p>
    <form method="dialog" class="modal-action"><button type="submit" class="btn">Close</button></form>
  </div>
</dialog>
