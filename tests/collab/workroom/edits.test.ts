import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { History } from '@/collab/document/history';
import {
  addEdge,
  addNode,
  deleteEdgesBetween,
  deleteNodes,
  mergeNodes,
  renameNode,
  setCell,
} from '@/collab/workroom/commands';
import { editsOf, readEdits } from '@/collab/workroom/edits';
import { stampedEdits } from '@/collab/workroom/stamp';
import { applyEdits } from '@/compute/edits/apply-edits';
import { edgeIdsOf } from '@/compute/graph/edge-ids';
import { ring } from '@/tests/support/graphs';

const stampOf = (workroom: Y.Doc) => stampedEdits(workroom, 'g').stamp;

/** Two people edit apart, and then meet. */
function merged(first: (workroom: Y.Doc) => void, second: (workroom: Y.Doc) => void) {
  const [a, b] = [new Y.Doc(), new Y.Doc()];
  first(a);
  second(b);
  Y.applyUpdate(a, Y.encodeStateAsUpdate(b));
  Y.applyUpdate(b, Y.encodeStateAsUpdate(a));
  expect(stampedEdits(a, 'g')).toEqual(stampedEdits(b, 'g'));
  return applyEdits(ring(4), readEdits(a, 'g'));
}

test('two people who add nodes both keep theirs', () => {
  const graph = merged(
    (a) => addNode(a, 'g', 'Ada'),
    (b) => addNode(b, 'g', 'Bo'),
  );
  expect(graph.nodes.labels.slice(4).sort()).toEqual(['Ada', 'Bo']);
});

test('merging two nodes both ways leaves one of them', () => {
  const graph = merged(
    (a) => mergeNodes(a, 'g', ['n0'], 'n2'),
    (b) => mergeNodes(b, 'g', ['n2'], 'n0'),
  );
  expect(graph.nodes.ids).toEqual(['n0', 'n1', 'n3']);
  expect(graph.edges.source).toHaveLength(4);
});

test('an edge that is added while its pair is cut stays, and one to a deleted node goes', () => {
  const graph = merged(
    (a) => {
      deleteEdgesBetween(a, 'g', 'n1', 'n0');
      deleteNodes(a, 'g', ['n3']);
    },
    (b) => {
      addEdge(b, 'g', 'n0', 'n1', 'kept');
      addEdge(b, 'g', 'n1', 'n3', 'dangling');
    },
  );
  expect(edgeIdsOf(graph)).toEqual(['["n1","n2",0]', 'kept']);
});

test('junk and the edits of other graphs are skipped', () => {
  const workroom = new Y.Doc();
  renameNode(workroom, 'g', 'n0', 'Ada');
  const [[key, record]] = editsOf(workroom).entries();
  const stamp = stampOf(workroom);
  renameNode(workroom, 'g"/', 'n1', 'Elsewhere');
  for (const [index, junk] of [
    null,
    7,
    new Y.Map(),
    new Uint8Array(2),
    { edit: { type: 'merge' } },
    record,
  ].entries()) {
    editsOf(workroom).set(`${key}${index}`, junk);
  }
  expect(stampedEdits(workroom, 'g')).toEqual({ stamp, edits: [{ type: 'rename', id: 'n0', label: 'Ada' }] });
});

test('a stamp comes back with undo and redo, and cannot be told from the values', () => {
  const [workroom, guess] = [new Y.Doc(), new Y.Doc()];
  const history = new History(new Y.Doc(), workroom);
  const edit = (doc: Y.Doc) => setCell(doc, 'g', { side: 'nodes', id: 'n0', column: 'secret' }, true);
  history.change(() => edit(workroom));
  edit(guess);
  const stamp = stampOf(workroom);
  expect(stamp).not.toBe(stampOf(guess));
  history.undo();
  expect(stampOf(workroom)).toBe('');
  history.redo();
  expect(stampOf(workroom)).toBe(stamp);
});
