<script lang="ts">
import { page } from '$app/state';
import Heading from '$lib/heading.svelte';
</script>

<Heading title={page.status === 404 ? 'Page not found' : 'Something went wrong'} />
<a class="link" href="/courses">Browse the courses</a>
