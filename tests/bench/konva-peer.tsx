// The peer of the canvas: a react-konva shape for each node, edge and label. It follows Konva's advice on speed: nothing
// listens that need not, nothing is drawn through a buffer, and a drag renders only the elements that it moves.
import type Konva from 'konva';
import { memo, useCallback, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Circle, Layer, Line, Rect, Stage, Text } from 'react-konva';
import { panned, zoomedAt, type Camera } from '@/app/canvas/camera';
import type { Stroke } from '@/collab/scene/shapes';
import type { Point, Size } from '@/compute/geometry';

interface PeerNode extends Point {
  radius: number;
  fill: string;
}

export interface PeerGraph {
  camera: Camera;
  viewport: Size;
  page: Size;
  nodes: PeerNode[];
  edges: { source: number; target: number; stroke: Stroke; opacity: number }[];
  labels: (Point & { text: string; fontSize: number })[];
}

const QUICK = { perfectDrawEnabled: false, shadowForStrokeEnabled: false };

const Edge = memo(function Edge({ from, to, stroke, opacity }: { from: Point; to: Point } & PeerGraph['edges'][0]) {
  const look = { stroke: stroke.color, strokeWidth: stroke.width, opacity };
  return <Line {...QUICK} {...look} points={[from.x, from.y, to.x, to.y]} listening={false} />;
});

const Node = memo(function Node(props: { node: PeerNode; index: number; onMove: (index: number, to: Point) => void }) {
  const { node, index, onMove } = props;
  const onDragMove = ({ target }: Konva.KonvaEventObject<DragEvent>) => onMove(index, target.position());
  return <Circle {...QUICK} {...node} stroke="#ffffff" strokeWidth={1.2} draggable onDragMove={onDragMove} />;
});

function onWheel({ evt, target }: Konva.KonvaEventObject<WheelEvent>) {
  evt.preventDefault();
  const stage = target.getStage()!;
  const camera = { ...stage.position(), zoom: stage.scaleX() };
  const { x, y, zoom } = evt.ctrlKey
    ? zoomedAt(camera, stage.getPointerPosition()!, Math.exp(-evt.deltaY / 100))
    : panned(camera, -evt.deltaX, -evt.deltaY);
  stage.setAttrs({ x, y, scaleX: zoom, scaleY: zoom });
}

function Peer({ camera, viewport, page, edges, labels, ...graph }: PeerGraph) {
  const [nodes, setNodes] = useState(graph.nodes);
  const onMove = useCallback((index: number, to: Point) => {
    setNodes((all) => all.with(index, { ...all[index], ...to }));
    document.body.dataset.moved = String(index);
  }, []);
  return (
    <Stage {...viewport} x={camera.x} y={camera.y} scaleX={camera.zoom} scaleY={camera.zoom} onWheel={onWheel}>
      <Layer>
        <Rect {...page} fill="#ffffff" listening={false} />
        {edges.map((edge, index) => (
          <Edge key={index} {...edge} from={nodes[edge.source]} to={nodes[edge.target]} />
        ))}
        {nodes.map((node, index) => (
          <Node key={index} node={node} index={index} onMove={onMove} />
        ))}
        {labels.map((label, index) => (
          <Text key={index} {...QUICK} {...label} listening={false} />
        ))}
      </Layer>
    </Stage>
  );
}

Object.assign(window, {
  showGraph: (json: string) => createRoot(document.querySelector('main')!).render(<Peer {...JSON.parse(json)} />),
});
