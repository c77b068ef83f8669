import { centreOf, clamp, type Box, type Point } from '@/compute/geometry';

const GLIDE_MS = 700;
const ZOOM = { least: 0.02, most: 8, mostFitted: 2.4 };
const MARGIN = 10;

interface Pose extends Point {
  zoom: number;
}

/** Moves the plane that holds the pictures. A pose is the point of the board at the middle of the stage. */
export class Camera {
  onMove = (): void => {};
  private pose: Pose = { x: 0, y: 0, zoom: 1 };
  private glide = 0;

  constructor(
    private readonly stage: HTMLElement,
    private readonly plane: HTMLElement,
  ) {}

  get zoom(): number {
    return this.pose.zoom;
  }

  /** The part of the board that is in sight. */
  get view(): Box {
    const [width, height] = [this.stage.clientWidth / this.zoom, this.stage.clientHeight / this.zoom];
    return { x: this.pose.x - width / 2, y: this.pose.y - height / 2, width, height };
  }

  toBoard({ x, y }: Point): Point {
    const [{ left, top }, view] = [this.stage.getBoundingClientRect(), this.view];
    return { x: view.x + (x - left) / this.zoom, y: view.y + (y - top) / this.zoom };
  }

  /** From the stage's top left corner. */
  toStage({ x, y }: Point): Point {
    const { view, zoom } = this;
    return { x: (x - view.x) * zoom, y: (y - view.y) * zoom };
  }

  /** On a long way it draws back, so that the audience sees where it goes. */
  show(box: Box, milliseconds = GLIDE_MS): void {
    const { clientWidth, clientHeight } = this.stage;
    const fitted = Math.min((clientWidth - 2 * MARGIN) / box.width, (clientHeight - 2 * MARGIN) / box.height);
    const [from, to] = [this.pose, { ...centreOf(box), zoom: clamp(fitted, ZOOM.least, ZOOM.mostFitted) }];
    if (milliseconds === 0 || document.hidden || matchMedia('(prefers-reduced-motion: reduce)').matches)
      return this.jump(to);
    const screens = (Math.hypot(to.x - from.x, to.y - from.y) * Math.min(from.zoom, to.zoom)) / clientWidth;
    const start = performance.now();
    const step = (): void => {
      const time = Math.min((performance.now() - start) / milliseconds, 1);
      const share = time * time * (3 - 2 * time);
      const zoom = (from.zoom * (to.zoom / from.zoom) ** share) / (1 + 0.5 * screens * Math.sin(Math.PI * share));
      this.jump(time === 1 ? to : { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share, zoom });
      if (time < 1) this.glide = requestAnimationFrame(step);
    };
    step();
  }

  pan(dx: number, dy: number): void {
    const { x, y, zoom } = this.pose;
    this.jump({ x: x - dx / zoom, y: y - dy / zoom, zoom });
  }

  /** What is under this point of the window stays there. */
  zoomAt(point: Point, factor: number): void {
    const [anchor, { x, y }] = [this.toBoard(point), this.pose];
    const zoom = clamp(this.zoom * factor, ZOOM.least, ZOOM.most);
    const share = this.zoom / zoom;
    this.jump({ x: anchor.x + (x - anchor.x) * share, y: anchor.y + (y - anchor.y) * share, zoom });
  }

  private jump(pose: Pose): void {
    cancelAnimationFrame(this.glide);
    this.pose = pose;
    const { x, y } = this.toStage({ x: 0, y: 0 });
    this.plane.style.transform = `translate(${x}px,${y}px) scale(${pose.zoom})`;
    this.onMove();
  }
}
