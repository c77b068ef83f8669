// Putting new elements on the board.
import { startEditing } from '@/app/board/state/selection';
import type { Workspace } from '@/app/board/state/workspace';
import { toBoard, visibleBox } from '@/app/canvas/camera';
import { reportAs } from '@/app/client/errors';
import { uploadImage } from '@/app/client/images';
import { chooseFiles } from '@/app/ui/file-drop';
import { addElement, removeElements, replaceImage } from '@/collab/document/commands/elements';
import { elementItem, type Item } from '@/collab/document/items';
import type { Sketch } from '@/collab/document/records/element';
import type { Paragraph } from '@/collab/document/rich-text';
import { blankSketch, ELEMENT_KINDS, elementKind, type KindName } from '@/collab/elements/kinds/registry';
import { boxed, looseEnd } from '@/collab/elements/reshape';
import { hasWords } from '@/collab/elements/set-words';
import { IMAGE_TYPES, type StoredImage } from '@/collab/images';
import { centreOf, type Point, type Size } from '@/compute/geometry';
import { boxKindOf } from './handles';
import { figureOf } from './pick';

const IMAGE_GAP = 24;

/** Where something new goes: under the pointer, else where the menu was opened, else in the middle of the view. */
export function insertionPoint({ state }: Workspace): Point {
  return state.pointer ?? state.menuPoint ?? centreOf(visibleBox(state.camera, state.viewport));
}

/** The point of the board under a point of the window. */
export function pointUnder({ state }: Workspace, { x, y }: Point): Point {
  const { left = 0, top = 0 } = document.querySelector('[data-camera]')?.getBoundingClientRect() ?? {};
  return toBoard(state.camera, { x: x - left, y: y - top });
}

/** A new element of its kind's usual size. A text starts at the point, and anything else lies around it. */
export function sketchAt(name: KindName, { x, y }: Point): Sketch {
  const [kind, blank] = [ELEMENT_KINDS[name], blankSketch(name)];
  const half = kind.size.width / 2;
  if (kind.form === 'line') return { ...blank, start: looseEnd({ x: x - half, y }), end: looseEnd({ x: x + half, y }) };
  return { ...blank, ...boxed(kind.bare ? { x, y: y - blank.fontSize * 0.6 } : { x, y }, kind.size) };
}

/** Adds it and selects it. One that is made to be written in opens, unless it has its words already. */
export function insertElement(workspace: Workspace, sketch: Sketch, paragraphs?: Paragraph[]): void {
  let selection: Item[] = [];
  workspace.change((board) => (selection = [elementItem(addElement(board, sketch, paragraphs))]));
  workspace.set({ selection, tool: 'select', editing: null });
  if (selection[0] && !paragraphs && elementKind(sketch)?.opens) startEditing(workspace, selection[0]);
}

/** A text that was left without words goes, in the undo step that emptied or made it. A colleague may still be in it. */
export function dropIfEmpty(workspace: Workspace, item: Item): void {
  const { figures, peers } = workspace.state;
  const figure = figureOf(figures, item);
  if (!figure || !boxKindOf(figure)?.bare || hasWords(figure.element) || !workspace.canEdit) return;
  if (peers.some(({ selection }) => selection.some(({ id }) => id === item.id))) return;
  workspace.session.history.change((board) => removeElements(board, [item]), { follows: true });
}

export const isImageFile = ({ type, name }: File): boolean =>
  type.startsWith('image/') || /\.(png|jpe?g|webp|gif)$/i.test(name);

/** Those that the server took. Each that it refused is reported. */
async function upload(workspace: Workspace, files: File[]): Promise<StoredImage[]> {
  const stored: StoredImage[] = [];
  workspace.set({ uploadingImages: workspace.state.uploadingImages + files.length });
  for (const file of files) {
    await uploadImage(workspace.access, file).then(
      (image) => stored.push(image),
      reportAs(`${file.name} was not added`),
    );
    workspace.set({ uploadingImages: workspace.state.uploadingImages - 1 });
  }
  return stored;
}

/** In a row about the point, as one undo step. */
export async function insertImages(workspace: Workspace, files: File[], at = insertionPoint(workspace)): Promise<void> {
  const most = ELEMENT_KINDS.image.size;
  const images = (await upload(workspace, files)).map(({ id, width, height }) => {
    const factor = Math.min(1, most.width / width, most.height / height);
    return { id, width: width * factor, height: height * factor };
  });
  let left = at.x - (images.reduce((sum, { width }) => sum + width + IMAGE_GAP, 0) - IMAGE_GAP) / 2;
  const selection: Item[] = [];
  workspace.change((board) => {
    for (const image of images) {
      const geometry = boxed({ x: left + image.width / 2, y: at.y }, image);
      selection.push(elementItem(addElement(board, { ...blankSketch('image'), ...geometry, imageId: image.id })));
      left += image.width + IMAGE_GAP;
    }
  });
  if (selection.length > 0 && !workspace.state.editing) workspace.set({ selection, tool: 'select' });
}

export function chooseImages(workspace: Workspace): void {
  const at = insertionPoint(workspace);
  chooseFiles((files) => void insertImages(workspace, files, at), { accept: IMAGE_TYPES.join(',') });
}

/** Asks for one image, and uploads it. */
export function chooseImage(workspace: Workspace, onStored: (imageId: string, size: Size) => void): void {
  async function store(files: File[]): Promise<void> {
    for (const image of await upload(workspace, files)) onStored(image.id, image);
  }
  chooseFiles((files) => void store(files), { accept: IMAGE_TYPES.join(','), multiple: false });
}

export function chooseReplacement(workspace: Workspace, id: string): void {
  chooseImage(workspace, (imageId) => workspace.change((board) => replaceImage(board, id, imageId)));
}
