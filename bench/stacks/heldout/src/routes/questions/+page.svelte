<script lang="ts">
import Heading from '$lib/heading.svelte';

const answers = Object.entries({
  'Do I need any experience?': 'No. Our beginner courses start with how to hold a knife.',
  'Can you cater for allergies?': 'Usually, if you tell us a week ahead. The kitchen does handle nuts and gluten.',
  'What if I miss an evening?': 'You can join the same lesson in the next term at no charge.',
});
</script>

<Heading title="Questions" />
{#each answers as [question, answer] (question)}
  <details class="collapse collapse-arrow border border-base-300" name="questions">
    <summary class="collapse-title font-semibold">{question}</summary>
    <p class="collapse-content text-sm">{answer}</p>
  </details>
{/each}
