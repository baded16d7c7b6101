<!-- Canton and domain, from UPReg's list. -->
<script lang="ts">
  import { call } from '../backend';
  import type { Cantons, Named } from '../generated';
  import { attempt, session } from '../state/session.svelte';
  import Message from './Message.svelte';
  import Setting from './Setting.svelte';

  let list = $state.raw<Cantons>();
  const source = $derived(`${session.current?.language} ${session.settings?.upreg.url}`);
  const choices = (entries: Named[] = []): [string, string][] =>
    entries
      .map(({ value, name }): [string, string] => [value, name === value ? value : `${name} (${value})`])
      .sort(([, one], [, other]) => one.localeCompare(other));

  $effect(() => {
    if (source) void attempt(call('cantons')).then((found) => (list = found));
  });
</script>

<div class="fields">
  <Setting key="notary.canton" choices={choices(list?.cantons)} />
  <Setting key="notary.domain" choices={choices(list?.domains)} />
  <Setting key="notary.place" />
</div>
{#if list?.warning}<Message notice={list.warning} />{/if}
