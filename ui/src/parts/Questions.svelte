<!-- The dialogs with which running work asks the user. -->
<script lang="ts">
  import { call } from '../backend';
  import { question } from '../state/question.svelte';
  import { attempt, session } from '../state/session.svelte';
  import { t } from '../text.svelte';
  import Dialog from './Dialog.svelte';
  import Message from './Message.svelte';
  import Proposal from './Proposal.svelte';

  const open = $derived(question.open);
  const cancel = (): void => question.cancel();
  let pin = $state('');
  let now = $state(Date.now());
  let quitting = $state(false);

  $effect(() => {
    [pin, now] = ['', Date.now()];
    const timer = open && 'until' in open ? setInterval(() => (now = Date.now()), 500) : undefined;
    return () => clearInterval(timer);
  });

  function timeLeft(until: number): string {
    const seconds = Math.max(0, Math.round((until - now) / 1000));
    return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
  }

  function quit(): void {
    [quitting, question.open] = [true, undefined];
    void call('quit');
  }
</script>

{#snippet practicePhone()}
  {#if session.current?.practice_pin}
    <div><button type="button" onclick={() => attempt(call('open_phone'))}>{t('ui-open-phone')}</button></div>
  {/if}
{/snippet}

{#if open?.kind === 'confirm'}
  <Proposal proposal={open.proposal} />
{:else if open?.kind === 'pin'}
  {@const { kind, may_resend, for_signature, may_be_same, holder, token, warning } = open.request}
  <Dialog
    title={t(kind === 'card' ? 'ui-enter-pin' : 'ui-approve')}
    action={t('ui-continue')}
    onsubmit={() => question.answer({ answer: 'pin', pin })}
    onclose={cancel}
  >
    <p class="muted">{holder} · {token}</p>
    {#if warning}<Message notice={warning} />{/if}
    <label>
      {t(kind !== 'card' ? `secret-${kind}` : for_signature ? 'pin-signature' : 'pin-card')}<input
        id="pin"
        type={kind === 'code' ? 'text' : 'password'}
        autocomplete="off"
        required
        bind:value={pin}
      />
    </label>
    {#if kind === 'code'}
      {@render practicePhone()}
    {:else if kind === 'password' && session.current?.practice_account}
      <p class="muted">{t('ui-practice-password', { password: session.current.practice_account[0] })}</p>
    {:else if session.current?.practice_pin}
      <p class="muted">{t('ui-practice-pin', { pin: session.current.practice_pin })}</p>
    {/if}
    {#if may_resend}<div>
        <button type="button" onclick={() => question.answer({ answer: 'resend' })}>{t('ui-resend-code')}</button>
      </div>{/if}
    {#if may_be_same}<button type="button" onclick={() => question.answer({ answer: 'yes' })}>
        {t('ui-same-pin')}
      </button>{/if}
  </Dialog>
{:else if open?.kind === 'waiting'}
  <Dialog title={t('check-card')} dismiss={t('ui-cancel')} onclose={cancel}><p>{open.notice.message}</p></Dialog>
{:else if open?.kind === 'approval'}
  <Dialog
    title={t(open.url ? 'ui-approve-in-browser' : 'ui-approve-on-phone')}
    dismiss={t('ui-cancel')}
    onclose={cancel}
  >
    <p id="approval">{open.notice.message}</p>
    <p role="timer"><strong>{t('ui-time-left', { time: timeLeft(open.until) })}</strong></p>
    {#if open.url}
      {#if question.notice?.code === 'cannot-open'}<Message notice={question.notice} /><code>{open.url}</code>{/if}
      <div><button type="button" onclick={() => attempt(call('open_login'))}>{t('ui-open-browser')}</button></div>
    {:else}
      {@render practicePhone()}
    {/if}
  </Dialog>
{:else if open?.kind === 'browser'}
  <Dialog title={t('ui-browser-title')} action={t('ui-logged-in')} onsubmit={() => call('proceed')} onclose={cancel}>
    <p>{t('browser-login', { name: open.signer, count: open.deeds })}</p>
    <p role="timer"><strong>{t('ui-time-left', { time: timeLeft(open.until) })}</strong></p>
    {#each question.notices as notice (notice.code)}<Message {notice} />{/each}
    <Message tone="info" notice={{ message: t('browser-warning') }} />
    <code id="login-url">{open.url}</code>
    <div><button type="button" onclick={() => attempt(call('open_login'))}>{t('ui-open-browser')}</button></div>
  </Dialog>
{/if}

{#if question.closeAsked}
  <Dialog
    title={t('ui-quit-title')}
    action={t('ui-quit')}
    dismiss={t('ui-keep-working')}
    onsubmit={quit}
    onclose={() => (question.closeAsked = quitting)}
  >
    <p>{t(quitting ? 'cli-stopping' : 'ui-quit-text')}</p>
  </Dialog>
{/if}
