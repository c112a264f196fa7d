<script lang="ts">
  import { ArrowDown, ArrowUp, Trash } from '@lucide/svelte';
  import { tick } from 'svelte';
  import type { Carrier } from '../../shared/setup/carrier';
  import { getFaults } from '../form/faults';
  import Button from '../kit/Button.svelte';
  import { session, t } from '../state/session.svelte';
  import { areasText, vehiclesText } from './carrier-text';

  interface Props {
    carrier: Carrier;
    index: number;
    isLast: boolean;
    /** The mouse or the keyboard came to the row, or left it. */
    onpoint(isOn: boolean): void;
    onedit(): void;
    onmove(step: 1 | -1): void;
    onremove(): void;
  }

  let { carrier, index, isLast, onpoint, onedit, onmove, onremove }: Props = $props();
  let opener: HTMLElement;
  const faults = getFaults();
  const { name } = $derived(carrier);
  const fault = $derived(faults().find(({ field }) => field.startsWith(`carriers[${index}]`)));

  /** A row that moves loses the focus, and the next press should move it further. */
  async function move(button: HTMLButtonElement, step: 1 | -1): Promise<void> {
    onmove(step);
    await tick();
    (button.disabled ? opener : button).focus();
  }
</script>

<li
  class="inline"
  onmouseenter={() => onpoint(true)}
  onmouseleave={() => onpoint(false)}
  onfocusin={() => onpoint(true)}
  onfocusout={() => queueMicrotask(() => onpoint(false))}
>
  <button class="inline spacer" type="button" title={t('action.edit')} bind:this={opener} onclick={onedit}>
    <span class="soft small figure rank">{index + 1}</span>
    <span class="spacer texts">
      <strong class="clipped">{name}</strong>
      <span class="soft small clipped">{areasText(carrier)}</span>
      {#if fault}
        <span class="small" data-fault>
          {t('carrier.fault.named', { name, reason: session.words.say(fault.reason) })}
        </span>
      {/if}
    </span>
    {#if carrier.tariff || carrier.laterTariffs.length > 0}<span class="pill">
        {t('carrier.tariff.own')}
      </span>{/if}
    <span class="soft small">{vehiclesText(carrier)}</span>
  </button>
  <Button
    label={t('carrier.up', { name })}
    icon={ArrowUp}
    look="quiet"
    iconOnly
    disabled={index === 0}
    onclick={({ currentTarget }) => move(currentTarget, -1)}
  />
  <Button
    label={t('carrier.down', { name })}
    icon={ArrowDown}
    look="quiet"
    iconOnly
    disabled={isLast}
    onclick={({ currentTarget }) => move(currentTarget, 1)}
  />
  <Button label={t('carrier.remove', { name })} icon={Trash} look="quiet" iconOnly onclick={onremove} />
</li>

<style>
  li {
    --control-height: 28px;
    gap: 2px;
    border-top: 1px solid var(--line);
    color: var(--ink-soft);
  }

  li:hover {
    background: var(--wash);
  }

  button {
    gap: 10px;
    min-width: 0;
    padding: 5px 10px 5px 0;
    color: var(--ink);
  }

  .rank {
    width: 20px;
    text-align: right;
  }

  .texts {
    display: grid;
  }

  [data-fault] {
    color: var(--danger);
  }
</style>
