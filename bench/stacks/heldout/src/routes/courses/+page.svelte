<script lang="ts">
import Cards from '$lib/cards.svelte';
import { COURSES } from '$lib/courses';
import Heading from '$lib/heading.svelte';

let beginners: boolean = $state(false);
</script>

<Heading title="Courses" />
<label class="label"><input type="checkbox" class="toggle" bind:checked={beginners} />For beginners only</label>
<Cards courses={COURSES.filter(({ level }) => !beginners || level === 'Beginner')} />
