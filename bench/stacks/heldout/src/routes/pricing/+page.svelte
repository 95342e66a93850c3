<script lang="ts">
import Heading from '$lib/heading.svelte';
</script>

<Heading title="Pricing" />
<p class="alert alert-info">Every price includes ingredients and a printed recipe book.</p>
<div class="overflow-x-auto">
  <table class="table table-zebra">
    <thead><tr><th>Ticket</th><th>Evenings</th><th>Price</th></tr></thead>
    <tbody>
      <tr><td>Trial class</td><td>1</td><td>$45</td></tr>
      <tr><td>Full course</td><td>3</td><td>$120</td></tr>
      <tr><td>Season pass</td><td>12</td><td>$420</td></tr>
    </tbody>
  </table>
</div>
