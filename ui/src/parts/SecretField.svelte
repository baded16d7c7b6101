<script lang="ts">
  import { call } from '../backend';
  import type { Secret } from '../generated';
  import { attempt, session } from '../state/session.svelte';
  import { t } from '../text.svelte';

  const { secret, label }: { secret: Secret; label?: string } = $props();

  async function store(input: HTMLInputElement): Promise<void> {
    const value = input.value;
    input.value = '';
    if (value)
      await attempt(call('store_secret', { secret, value }).then(() => session.announce(t('ui-secret-stored'))));
  }
</script>

<label>
  {label ?? t('cli-secret')}<input
    type="password"
    autocomplete="off"
    placeholder={t('ui-secret-hint')}
    onchange={(event) => store(event.currentTarget)}
  />
</label>
