import {
  useEffect,
  useRef,
  useState,
  type ComponentProps,
  type PointerEvent,
  type ReactNode,
  type WheelEvent,
} from 'react';
import { classes } from '@/app/ui/classes';
import type { Point } from '@/compute/geometry';
import type { Saliency } from '@/compute/style/reading';
import { Stroke, type Brush } from '@/compute/style/sketch';

const INK = [99, 102, 241];

function paint(canvas: HTMLCanvasElement | null, { width, height, values }: Saliency, opacity: number): void {
  const image = new ImageData(width, height);
  values.forEach((value, cell) => image.data.set([...INK, opacity * value], 4 * cell));
  canvas?.getContext('2d')?.putImageData(image, 0, 0);
}

interface MapProps extends ComponentProps<'canvas'> {
  saliency: Saliency;
  opacity?: number;
}

/** A cell is a pixel, which the browser enlarges smoothly. */
export function SaliencyMap({ saliency, opacity = 1, ...props }: MapProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => paint(canvas.current, saliency, opacity), [saliency, opacity]);
  return <canvas ref={canvas} role="img" width={saliency.width} height={saliency.height} {...props} />;
}

interface PadProps extends Pick<MapProps, 'saliency' | 'opacity' | 'className' | 'style'> {
  brush: Brush;
  onWheel?: (event: WheelEvent) => void;
  /** Called when the pointer is lifted. */
  onStroke: (saliency: Saliency) => void;
}

/** A saliency map to paint on. It fills its box, which should have the map's proportions. */
export function SaliencyPad({ saliency, brush, onStroke, opacity, className, style, onWheel }: PadProps): ReactNode {
  const stroke = useRef<{ line: Stroke; at: Point; time: number }>(null);
  const [drawing, setDrawing] = useState<Saliency | null>(null);
  const [pointer, setPointer] = useState<Point | null>(null);
  const isDrawing = drawing !== null;

  function advance(to?: Point): void {
    if (!stroke.current) return;
    const { line, at, time } = stroke.current;
    stroke.current = { line, at: to ?? at, time: performance.now() };
    line.moveTo(stroke.current.at, (stroke.current.time - time) / 1000);
    setDrawing(line.saliency);
  }

  // A pointer at rest sends no events, and the brush has to go on.
  useEffect(() => {
    const timer = isDrawing ? setInterval(advance, 40) : undefined;
    return () => clearInterval(timer);
  }, [isDrawing]);

  function cellUnder({ currentTarget, clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return { x: (saliency.width * (clientX - left)) / width, y: (saliency.height * (clientY - top)) / height };
  }

  function press(event: PointerEvent): void {
    if (event.button !== 0 || stroke.current) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const at = cellUnder(event);
    stroke.current = { line: new Stroke(saliency, brush, at), at, time: performance.now() };
    advance();
  }

  function move(event: PointerEvent): void {
    setPointer(cellUnder(event));
    if (event.isPrimary) advance(cellUnder(event));
  }

  function release(): void {
    if (stroke.current) onStroke(stroke.current.line.saliency);
    stroke.current = null;
    setDrawing(null);
  }

  return (
    <div
      className={classes('cursor-crosshair touch-none overflow-clip', className)}
      style={style}
      onPointerDown={press}
      onPointerMove={move}
      onPointerLeave={() => setPointer(null)}
      onLostPointerCapture={release}
      onWheel={onWheel}
    >
      <SaliencyMap aria-label="Sketch pad" saliency={drawing ?? saliency} opacity={opacity} className="size-full" />
      {pointer && (
        <span
          className="pointer-events-none absolute aspect-square -translate-1/2 rounded-full border border-white ring-1 ring-black/60"
          style={{
            left: `${(100 * pointer.x) / saliency.width}%`,
            top: `${(100 * pointer.y) / saliency.height}%`,
            width: `${(200 * brush.radius) / saliency.width}%`,
          }}
        />
      )}
    </div>
  );
}
