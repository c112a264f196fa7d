<!-- Ways to change the plan, side by side with what each would change, to accept one or none. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Option, Proposal } from '../../../main/features/live-day/proposals';
  import { wallClock } from '../../../shared/basics/clock';
  import type { Message, MessageKey } from '../../../shared/messages';
  import { reasonOf, Refusal } from '../../../shared/messages/refusal';
  import { isHired } from '../../../shared/model/provider';
  import type { Direction } from '../../../shared/model/request';
  import Button from '../../kit/Button.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import ErrorNotice from '../../kit/ErrorNotice.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Placeholder from '../../kit/Placeholder.svelte';
  import { api } from '../../state/backend';
  import { session, t } from '../../state/session.svelte';
  import { Task } from '../../state/task.svelte';
  import ReasonField from '../editing/ReasonField.svelte';
  import { getEditor } from '../state/day-editor.svelte';
  import ChangeList from './ChangeList.svelte';

  interface Props {
    title: string;
    proposal: Proposal | null;
    error: Message | null;
    /** Where a full replan is offered too. Its option is null until it is known. */
    replan?: { option: Option | null; error: Message | null };
    /** Which pickup of the patient being placed matters. Without it, the first. */
    direction?: Direction;
    /** Works the options out again, once the day has moved on from them. */
    onrenew(): Promise<void>;
    onclose(): void;
    children?: Snippet;
  }

  const OVERTAKEN: MessageKey[] = ['edit.stale', 'past.placed', 'past.changed'];

  let { title, proposal, error, replan, direction, onrenew, onclose, children }: Props = $props();
  let chosen = $derived(proposal?.options.at(0) ?? null);
  let reason = $state('');
  const uid = $props.id();
  const editor = getEditor();
  const task = new Task();
  const names = $derived(new Map(proposal?.names));
  const vehicleNames = $derived(new Map(proposal?.vehicleNames));
  const { words } = $derived(session);

  /** Where the option puts the patient being placed, and when. */
  function placing({ changes, uncovered }: Option): [where: string, when: string] {
    for (const { number, before, after } of changes) {
      const ride = after?.rides.find(
        (each) => each.requisition === proposal?.placed && each.direction === (direction ?? each.direction),
      );
      if (!ride || !after) continue;
      const vehicle = vehicleNames.get(after.vehicle) ?? t('edit.toHired');
      const where = before
        ? t('proposal.joins', { number, vehicle })
        : isHired(after)
          ? vehicle
          : t('edit.newOn', { vehicle });
      return [where, t('proposal.pickup', { time: wallClock(ride.pickup) })];
    }
    if (proposal?.placed && uncovered.includes(proposal.placed)) return [t('proposal.leftUncovered'), ''];
    if (direction) return [t('proposal.asPlanned'), ''];
    // The options after a refusal differ by who takes the patients.
    const takers = new Set(changes.flatMap(({ after }) => (after && vehicleNames.get(after.vehicle)) ?? []));
    const isOneOfSeveral = (proposal?.options.length ?? 0) > 1 && takers.size > 0;
    if (!isOneOfSeveral) return [t('proposal.fewest'), ''];
    return [takers.size === 1 ? [...takers][0] : t('proposal.regrouped'), ''];
  }

  async function accept({ id }: Option): Promise<void> {
    try {
      await editor.change(() => api.changes.accept.$post({ json: { id, reason } }));
    } catch (failure) {
      if (!OVERTAKEN.includes(reasonOf(failure).key)) throw failure;
      await onrenew();
      throw new Refusal('proposal.renewed');
    }
    onclose();
  }
</script>

{#snippet choice(option: Option, [name, detail]: [string, string])}
  <label class="inline">
    <input type="radio" name={uid} checked={option === chosen} onchange={() => (chosen = option)} />
    <span class="spacer">
      <span class="inline">
        <strong class="spacer">{name}</strong><span class="figure">{words.change(option.costChange)}</span>
      </span>
      <span class="soft small">
        {[detail, t('proposal.count', { count: option.changes.length })].filter(Boolean).join(' · ')}
      </span>
      {#if option.faults.length > 0}<span class="small warns">
          {t(option.needsReason ? 'edit.needsReason' : 'proposal.late')}
        </span>{/if}
      {#if option.newlyUncovered.length > 0}<strong class="small warns uncovered">
          {t('proposal.uncovered', { count: option.newlyUncovered.length })}
        </strong>{/if}
      {#if option.unmetRidingRules > 0}<span class="small warns">
          {t('proposal.unmet', { count: option.unmetRidingRules })}
        </span>{/if}
    </span>
  </label>
{/snippet}

<Dialog
  {title}
  size="wide"
  {onclose}
  onsubmit={() => chosen && !task.busy && task.run(accept.bind(null, chosen))}
>
  {@render children?.()}
  {#if proposal && chosen && !error}
    {#if proposal.heldBack.length > 0}
      <Notice
        kind="warning"
        text={t('proposal.heldBack', {
          names: proposal.heldBack.map((each) => names.get(each) ?? each).join(', '),
        })}
      />
    {/if}
    <div class="panes">
      <div class="options" role="radiogroup" aria-label={title}>
        {#each proposal.options as option (option.id)}{@render choice(option, placing(option))}{/each}
        {#if replan}
          {@const saving = replan.option ? proposal.options[0].costChange - replan.option.costChange : 0}
          {@const covered = replan.option
            ? proposal.options[0].uncovered.length - replan.option.uncovered.length
            : 0}
          {@const changesLess =
            (replan.option?.changes.length ?? Infinity) < proposal.options[0].changes.length}
          <div class="replan" aria-live="polite">
            {#if replan.option && covered >= 0 && (covered > 0 || saving > 0 || replan.option.unmetRidingRules < proposal.options[0].unmetRidingRules)}
              {@render choice(replan.option, [
                t('proposal.full'),
                [
                  covered > 0 && t('proposal.full.covers', { count: covered }),
                  saving > 0 && t('proposal.full.saves', { amount: words.money(saving) }),
                  changesLess && t('proposal.full.fewer'),
                ]
                  .filter(Boolean)
                  .join(' · '),
              ])}
            {:else}
              <strong>{t('proposal.full')}</strong>
              <p class="soft small">
                {replan.error
                  ? words.say(replan.error)
                  : t(replan.option ? 'proposal.full.nothing' : 'proposal.full.working')}
              </p>
            {/if}
          </div>
        {/if}
      </div>
      <div class="changes">
        {#if chosen.newlyUncovered.length > 0}
          <Notice
            kind="error"
            text={t('proposal.uncovered.names', {
              names: [...new Set(chosen.newlyUncovered)].map((each) => names.get(each) ?? each).join(', '),
            })}
          />
        {/if}
        {#each chosen.faults as fault, index (index)}<Notice kind="warning" text={words.say(fault)} />{/each}
        {#if chosen.needsReason}<ReasonField bind:reason />{/if}
        <ChangeList changes={chosen.changes} uncovered={chosen.uncovered} {names} {vehicleNames} />
      </div>
    </div>
  {:else}
    <div class="panes waiting"><Placeholder title={t('proposal.working')} {error} /></div>
  {/if}
  {#snippet footer()}
    <div class="spacer"><ErrorNotice error={task.error} /></div>
    <Button label={t(replan ? 'proposal.reject' : 'action.cancel')} onclick={onclose} />
    <Button label={t('proposal.accept')} look="primary" type="submit" disabled={!chosen || !!error} />
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template: minmax(0, 1fr) / min(330px, 38%) minmax(0, 1fr);
    gap: 16px;
    height: min(400px, 58vh);
  }

  .waiting {
    display: flex;
  }

  .options,
  .changes {
    display: flex;
    flex-direction: column;
    gap: 4px;
    overflow: auto;
  }

  label {
    padding: 6px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    cursor: pointer;
  }

  label:has(:checked) {
    border-color: var(--accent);
    background: var(--accent-wash);
  }

  .warns {
    display: block;
    color: var(--warning);
  }

  .uncovered {
    color: var(--danger);
  }

  .replan {
    margin-top: 8px;
  }

  .replan:not(:has(label)) {
    padding: 6px 10px 6px 34px;
  }
</style>
