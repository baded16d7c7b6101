<!-- A field for each value that a Verbal's text asks for. -->
<script lang="ts">
  import type { Question } from '../../generated';
  import { t } from '../../text.svelte';

  type Props = {
    questions: Question[];
    /** By the name in lower case. Undefined if several deeds have different ones. */
    value: (name: string) => string | undefined;
    onchange: (name: string, text: string) => void;
  };
  const { questions, value, onchange }: Props = $props();
</script>

{#each questions as { name, is_required } (name)}
  {@const key = name.toLowerCase()}
  <label>
    {key === 'person' ? t('ui-value-person') : name}{is_required ? '' : ` (${t('ui-optional')})`}
    <input
      class="question"
      required={is_required && value(key) !== undefined}
      value={value(key) ?? ''}
      placeholder={value(key) === undefined ? t('ui-various') : ''}
      oninput={(event) => onchange(key, event.currentTarget.value)}
    />
  </label>
{/each}
