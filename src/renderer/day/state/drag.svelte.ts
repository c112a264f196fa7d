// Pointer events, not the browser's own drag and drop: that hides the wheel, and cannot show a verdict that changes.
import { createContext } from 'svelte';
import type { Cents } from '../../../shared/basics/units';
import type { Edit, Target, Verdict } from '../../../shared/model/edits';
import type { VehicleId } from '../../../shared/model/provider';
import type { Direction } from '../../../shared/model/request';
import type { DayEditor } from './day-editor.svelte';
import { editFor, type Held, placeKey, type Spot, subjectOf } from './drop-rules';

/** In pixels. */
const LEAST_MOVE = 5;
const SCROLL_EDGE = 28;
const SCROLL_PER_FRAME = 9;

/** A drag on the day screen. Drop zones carry `data-service`, `data-vehicle` or `data-stop`, and the timeline `data-scrolls`. */
export class Drag {
  held = $state.raw<Held | null>(null);
  pointer = $state.raw({ x: 0, y: 0 });
  /** By `placeKey`: the change in cost at each legal place. Null until that is known. */
  costs = $state.raw<Partial<Record<string, Cents>> | null>(null);
  edit = $state.raw<Edit | null>(null);
  verdict = $state.raw<Verdict | null>(null);
  private isAsking = false;

  constructor(private readonly editor: DayEditor) {}

  /** A press becomes a drag once the pointer has moved, and is otherwise left to be a click. */
  press(event: PointerEvent, held: Held, minutesPerPixel = 0): void {
    if (event.button !== 0 || !this.editor.isOpen) return;
    // Asked at the press, the answer is there by the time the pointer moves. A drop would meet any error again, and show it.
    const subject = subjectOf(held);
    const targets = subject && this.editor.targets(subject).catch(() => null);
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const aim = (): void => this.aimAt((this.pointer.x - event.clientX) * minutesPerPixel);
    const end = (drops: boolean): void => {
      const { edit } = this;
      // The click that ends a drag must not select what it lands on.
      if (this.held)
        addEventListener('click', (click) => click.stopPropagation(), {
          capture: true,
          once: true,
          signal: AbortSignal.timeout(0),
        });
      listening.abort();
      this.held = this.costs = this.edit = this.verdict = null;
      if (drops && edit) void this.editor.attempt(edit);
    };
    addEventListener(
      'pointermove',
      ({ clientX: x, clientY: y }) => {
        this.pointer = { x, y };
        if (!this.held && Math.hypot(x - event.clientX, y - event.clientY) >= LEAST_MOVE)
          this.begin(held, targets);
        aim();
      },
      options,
    );
    addEventListener('scroll', aim, options);
    addEventListener('pointerup', () => end(true), options);
    addEventListener('pointercancel', () => end(false), options);
    addEventListener(
      'keydown',
      (key) => {
        if (key.key !== 'Escape') return;
        key.stopPropagation();
        end(false);
      },
      options,
    );
  }

  private begin(held: Held, targets: Promise<Target[] | null> | null): void {
    this.held = held;
    this.editor.outcome = null;
    void targets?.then((found) => {
      if (found && this.held === held)
        this.costs = Object.fromEntries(found.map(({ edit, costChange }) => [placeKey(edit), costChange]));
    });
    const frame = (): void => {
      if (this.held !== held) return;
      this.scrollAtEdge();
      requestAnimationFrame(frame);
    };
    requestAnimationFrame(frame);
  }

  private aimAt(minutes: number): void {
    const edit = this.held && editFor(this.held, spotAt(this.pointer), minutes);
    if (JSON.stringify(edit) === JSON.stringify(this.edit)) return;
    this.edit = edit;
    this.verdict = null;
    if (!this.isAsking) void this.ask();
  }

  /** One question at a time, and always about where the pointer now is. */
  private async ask(): Promise<void> {
    this.isAsking = true;
    for (let asked: Edit | null = null; this.edit && this.edit !== asked;) {
      const verdict = await this.editor.verdict((asked = this.edit)).catch(() => null);
      if (this.edit === asked) this.verdict = verdict;
    }
    this.isAsking = false;
  }

  private scrollAtEdge(): void {
    const timeline = document.querySelector('[data-scrolls]');
    if (!timeline || this.edit?.kind === 'shift') return;
    const [{ x, y }, { left, right, top, bottom }] = [this.pointer, timeline.getBoundingClientRect()];
    if (x < left || x > right || y > bottom) return;
    timeline.scrollTop +=
      y > bottom - SCROLL_EDGE ? SCROLL_PER_FRAME : y < top + SCROLL_EDGE ? -SCROLL_PER_FRAME : 0;
  }
}

function spotAt({ x, y }: { x: number; y: number }): Spot {
  const element = document.elementFromPoint(x, y);
  const [service, vehicle, stop] = ['service', 'vehicle', 'stop'].map(
    (name) => element?.closest(`[data-${name}]`)?.getAttribute(`data-${name}`) ?? undefined,
  );
  const [direction, index] = stop?.split(' ') ?? [];
  return {
    service: service === undefined ? undefined : Number(service),
    vehicle: vehicle as VehicleId | undefined,
    stop: stop === undefined ? undefined : { direction: direction as Direction, index: Number(index) },
  };
}

export const [getDrag, provideDrag] = createContext<Drag>();
