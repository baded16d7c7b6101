<script lang="ts">
  import { call } from '../backend';
  import { attempt } from '../state/session.svelte';
  import { t } from '../text.svelte';
  import Icon from './Icon.svelte';
</script>

<button onclick={() => attempt(call('pick_files'))}><Icon name="file" />{t('ui-add-files')}</button>
<button onclick={() => attempt(call('pick_folder'))}><Icon name="folder" />{t('ui-add-folder')}</button>
