<script lang="ts">
  import Checks from '../parts/Checks.svelte';
  import { t } from '../text.svelte';
</script>

<header class="heading"><h1>{t('view-diagnostics')}</h1></header>
<div class="column">
  <div class="card stack">
    <p class="muted">{t('ui-diagnostics-text')}</p>
    <Checks />
  </div>
</div>
