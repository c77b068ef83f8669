// Which step is shown, and who decides that: the person looking, or a presenter whom they follow.
import type { Cue, LiveMessage, Script, Venue } from '@/collab/story/script';
import type { Box, Point } from '@/compute/geometry';
import { Camera } from './camera';
import { Controls } from './controls';
import { detailsOn } from './details';
import { find, make } from './elements';
import { followGestures } from './gestures';
import { Line } from './line';

/** The same as in the style sheet, where a step's words then stand under the picture. */
const SMALL_SCREEN = '(max-width: 760px)';
const FOLLOW_MS = 140;

export class Player {
  readonly controls: Controls;
  private readonly camera: Camera;
  private readonly pointer = make('div', { id: 'pointer', hidden: '' });
  private readonly showDetails: (point: Point | null) => void;
  private readonly line?: Line;
  private index = 0;
  /** The camera has been moved away from the step's view. */
  private isAdrift = false;
  private isPresenting = false;
  private isFollowing = true;
  private cue: Cue | null = null;
  private ownPointer?: Point;

  constructor(
    private readonly script: Script,
    private readonly venue: Venue,
  ) {
    const stage = find('stage');
    stage.append(this.pointer);
    this.controls = new Controls(script.steps, venue, { turn: (by) => this.turn(by), live: () => this.pressLive() });
    this.camera = new Camera(stage, find('plane'));
    this.showDetails = detailsOn(stage, this.camera, script.hotspots);
    this.camera.onMove = () => {
      this.showDetails(null);
      this.update();
    };
    followGestures(stage, this.camera, {
      swipes: () => !this.isAdrift,
      turn: (by) => this.turn(by),
      wander: () => ([this.isAdrift, this.isFollowing] = [true, !this.cue]),
      point: (at) => this.point(at),
    });
    if (venue.live) {
      const onRepublished = (): void => (this.cue ? location.reload() : undefined);
      this.line = new Line(venue.live, { onMessage: (message) => this.hear(message), onRepublished });
    }
    new ResizeObserver(() => !this.isAdrift && this.camera.show(this.viewOfStep(), 0)).observe(stage);
  }

  /** For a step that the person asked for, which takes them out of a live presentation. */
  go(index: number, milliseconds?: number): void {
    this.isFollowing = !this.cue;
    this.show(Math.max(Math.min(index, this.script.steps.length - 1), 0), milliseconds);
  }

  turn(by: number): void {
    this.go(this.index + by);
  }

  pressLive(): void {
    if (this.cue && !this.isPresenting) {
      this.isFollowing = !this.isFollowing;
      if (this.isFollowing) this.follow(this.cue, true);
    } else if (this.venue.notes) {
      this.isPresenting = !this.isPresenting;
      if (!this.isPresenting) this.line?.send(null);
    }
    this.update();
  }

  private viewOfStep(): Box {
    const { view, closeUp = view } = this.script.steps[this.index];
    return matchMedia(SMALL_SCREEN).matches ? closeUp : view;
  }

  private show(index: number, milliseconds?: number): void {
    [this.index, this.isAdrift] = [index, false];
    for (const lit of document.querySelectorAll<SVGElement>('[data-name^=lit-]'))
      lit.classList.toggle('on', lit.dataset.name === `lit-${index}`);
    this.controls.showStep(index);
    try {
      history.replaceState(null, '', `#step=${index + 1}`);
    } catch {
      // A sandboxed frame may not change its address, and needs none.
    }
    this.camera.show(this.viewOfStep(), milliseconds);
  }

  private point(at: Point | null): void {
    this.ownPointer = at ? this.camera.toBoard(at) : undefined;
    this.showDetails(this.ownPointer ?? null);
    this.update();
  }

  private hear({ cue, replaced }: LiveMessage): void {
    if (replaced && this.isPresenting) {
      this.isPresenting = false;
      this.line?.send(null);
      this.controls.tell(cue ? 'Someone else is presenting now.' : 'You may no longer present this board.');
    }
    const before = this.cue;
    this.cue = this.isPresenting ? null : cue;
    this.isFollowing ||= !this.cue;
    if (this.cue && this.isFollowing)
      this.follow(this.cue, JSON.stringify(before?.view) !== JSON.stringify(this.cue.view));
    this.update();
  }

  /** A step that is newer than this copy of the story cannot be shown, so the last one stays. */
  private follow({ stepId, view }: Cue, viewChanged: boolean): void {
    const index = this.script.steps.findIndex(({ id }) => id === stepId);
    if (index < 0) return;
    const isOther = index !== this.index;
    if (isOther || (!view && (viewChanged || this.isAdrift))) this.show(index);
    if (!view || !(viewChanged || isOther)) return;
    this.isAdrift = true;
    this.camera.show(view, FOLLOW_MS);
  }

  private update(): void {
    const { cue, camera, isPresenting, isFollowing } = this;
    const stepId = this.script.steps[this.index].id;
    if (isPresenting)
      this.line?.send({ stepId, view: this.isAdrift ? camera.view : undefined, pointer: this.ownPointer });
    const idle = this.venue.notes ? 'offered' : 'none';
    this.controls.showLive(isPresenting ? 'presenting' : cue ? (isFollowing ? 'following' : 'away') : idle);
    const pointer = cue?.stepId === stepId && cue.pointer && camera.toStage(cue.pointer);
    this.pointer.hidden = !pointer;
    if (pointer) this.pointer.style.transform = `translate(${pointer.x}px,${pointer.y}px)`;
  }
}
