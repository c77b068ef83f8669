// Konva without the shapes and filters that the canvas does not use, which would be a third of its weight.
export { Group, Layer, Shape as KonvaShape, Stage } from 'react-konva/es/ReactKonvaCore.js';
