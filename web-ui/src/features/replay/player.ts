import { createStore } from 'zustand';
import { ViewStore } from '../../stream/store';
import { type Frame, isEvent, millis, type Reel, REEL_MS, reelStart, type Span } from './reel';

const REELS_KEPT = 20;

/** A step looks for an event through this many reels, and stops where it has got to. */
const REELS_SEARCHED = 15;

/** A note has the field's time, and the area received it up to this much later. */
const HEARD_WITHIN_MS = 10_000;

/** Playing stops this near to the end of the journal, which grows by the second. */
const NEAR_END_MS = 3000;

export interface PlayerState {
  /** The instant that the views show. It moves only together with them. */
  at?: number;
  playing: boolean;
  speed: number;
  loading: boolean;
  error: Error | null;
  journal?: Span | null;
  /** Whether no server controlled the area at this instant. */
  gap: boolean;
  partial: boolean;
  /** Whether the picture lacks inputs that could not be read. */
  unread: boolean;
  /** The version of the line at this instant. */
  line?: number;
  /** Whether retention has removed what came before this instant. */
  earliest?: boolean;
  /** The frames up to this instant, as far back as they are at hand. */
  passed: readonly Frame[];
}

/** Plays an area's past into a store of its own. Within a reel it asks the server for nothing. */
export class Player {
  readonly views = new ViewStore();
  readonly state = createStore<PlayerState>(() => ({
    playing: false,
    speed: 1,
    loading: false,
    error: null,
    gap: false,
    partial: false,
    unread: false,
    passed: [],
  }));

  private readonly reels = new Map<number, Promise<Reel>>();
  private reel?: Reel;
  private earlier: readonly Frame[] = [];
  private applied = 0;
  private moves = 0;
  private lastMove?: () => Promise<number>;

  constructor(private readonly fetchReel: (start: number) => Promise<Reel>) {}

  now = (): number | undefined => this.state.getState().at;

  /** Goes to an instant, or to the nearest that the journal covers. */
  seek(at: number): Promise<void> {
    return this.move(() => Promise.resolve(at));
  }

  /** Like a seek, but the time of a note leads to the frame in which it was noted. */
  open(at: number): Promise<void> {
    const notes = (frame: Frame) =>
      frame.at >= at && frame.at - at < HEARD_WITHIN_MS && frame.notes.some((note) => millis(note.at) === at);
    return this.move(async () => (await this.load(reelStart(at))).frames.find(notes)?.at ?? at);
  }

  /** Pauses at the next event, or at the one before. */
  step(way: 1 | -1): Promise<void> {
    const from = this.now();
    if (from === undefined) return Promise.resolve();
    this.pause();
    return this.move(async () => {
      let edge = from;
      for (let searched = 0; searched < REELS_SEARCHED; searched++) {
        const reel = await this.load(reelStart(from) + way * searched * REEL_MS);
        const events = reel.frames.filter((frame) => (frame.at - from) * way > 0 && isEvent(frame));
        const event = events.at(way > 0 ? 0 : -1);
        if (event) return event.at;
        edge = way > 0 ? reel.to : reel.from + 1;
        if (!reel.journal || edge >= reel.journal.to || edge <= reel.journal.from) break;
      }
      return edge;
    });
  }

  /** Makes the last move again, after it has failed. */
  retry(): Promise<void> {
    return this.lastMove ? this.move(this.lastMove) : Promise.resolve();
  }

  play(): void {
    this.state.setState({ playing: true });
  }

  pause(): void {
    this.state.setState({ playing: false });
  }

  setSpeed(speed: number): void {
    this.state.setState({ speed });
  }

  /** Lets real time pass. While a reel is on its way, the replay's time waits for it. */
  async advance(realMs: number): Promise<void> {
    const { at, playing, loading, speed } = this.state.getState();
    if (!playing || loading || at === undefined) return;
    const next = at + Math.round(realMs * speed);
    if (this.reel && holds(this.reel, next)) {
      this.show(this.reel, next);
      // A failure is reported when the reel is needed, and asked for again.
      if (complete(this.reel)) this.load(this.reel.to).catch(() => undefined);
      return;
    }
    await this.seek(next);
    const { journal } = this.state.getState();
    if (!journal || journal.to - next < NEAR_END_MS) this.pause();
  }

  /** Of several moves under way, only the last takes effect. */
  private async move(find: () => Promise<number>): Promise<void> {
    const move = ++this.moves;
    this.lastMove = find;
    this.state.setState({ loading: true });
    try {
      const wanted = await find();
      const near = this.reel && holds(this.reel, wanted) ? this.reel : await this.load(reelStart(wanted));
      const at = near.journal ? Math.max(near.journal.from, Math.min(near.journal.to, wanted)) : wanted;
      const reel = reelStart(at) === near.from ? near : await this.load(reelStart(at));
      if (move !== this.moves) return;
      this.show(reel, at);
      this.state.setState({ loading: false, error: null });
    } catch (error) {
      if (move === this.moves) this.state.setState({ loading: false, playing: false, error: error as Error });
    }
  }

  /** A reel that the journal has not yet filled is not kept. */
  private load(start: number): Promise<Reel> {
    const known = this.reels.get(start);
    if (known) return known;
    const coming = this.fetchReel(start);
    this.reels.set(start, coming);
    [...this.reels.keys()].slice(0, -REELS_KEPT).forEach((old) => this.reels.delete(old));
    coming.then(
      (reel) => complete(reel) || this.reels.delete(start),
      () => this.reels.delete(start),
    );
    return coming;
  }

  private show(reel: Reel, at: number): void {
    const before = this.state.getState();
    const gap = reel.gaps.some(({ from, to }) => from < at && at < to);
    const count = reel.frames.findLastIndex((frame) => frame.at <= at) + 1;
    const changes = (first: number) => reel.frames.slice(first, count).flatMap(({ views }) => views);
    const onward = reel === this.reel && count >= this.applied;
    if (gap) this.views.replace([]);
    else if (onward && !before.gap) this.views.change(changes(this.applied));
    else this.views.replace([...reel.views, ...changes(0)]);
    if (reel.from !== this.reel?.from) this.earlier = reel.from === this.reel?.to ? this.reel.frames : [];
    const passed = onward && count === this.applied ? before.passed : [...this.earlier, ...reel.frames.slice(0, count)];
    const journal = (before.journal?.to ?? 0) > (reel.journal?.to ?? 0) ? before.journal : reel.journal;
    [this.reel, this.applied] = [reel, count];
    const line = reel.lines.findLast(({ from }) => from <= at)?.version;
    const [partial, unread] = [reel.partial, reel.unreadInputs > 0];
    this.state.setState({ at, gap, passed, journal, partial, unread, line, earliest: at === reel.historyBegins });
  }
}

function complete({ journal, to }: Reel): boolean {
  return (journal?.to ?? 0) > to;
}

function holds({ from, to, journal }: Reel, at: number): boolean {
  return at > from && at <= Math.min(to, journal?.to ?? 0);
}
