<script lang="ts">
import { enhance } from '$app/forms';
import Heading from '$lib/heading.svelte';
import type { PageProps } from './$types';

const { form }: PageProps = $props();
</script>

<Heading title="Contact" />
{#if form?.sent}<p role="status" class="alert alert-success">Thank you. We will reply within two days.</p>{/if}
<form method="post" class="fieldset max-w-md" use:enhance>
  <label class="label" for="email">Email address</label>
  <input id="email" name="email" type="email" autocomplete="email" class="input w-full" required />
  <label class="label" for="message">Message</label>
  <textarea id="message" name="message" class="textarea w-full" required></textarea>
  <button type="submit" class="btn btn-neutral mt-4">Send</button>
</form>
