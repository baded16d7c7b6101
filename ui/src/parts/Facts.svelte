<script lang="ts">
  /** Pairs of a label and a text; those without a text are left out. */
  const { pairs }: { pairs: [string, string | null][] } = $props();
</script>

<dl class="facts">
  {#each pairs.filter(([, text]) => text) as [label, text] (label)}
    <dt>{label}</dt>
    <dd>{text}</dd>
  {/each}
</dl>
