<script lang="ts">
const { title }: { title: string } = $props();
</script>

<svelte:head><title>{title} | Simmer</title></svelte:head>
<h1 class="text-4xl font-bold">{title}</h1>
