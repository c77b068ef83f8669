import { createElement, lazy, Suspense, useEffect, type ComponentType, type ReactNode } from 'react';
import { Canvas } from '@/app/canvas/canvas';
import { fetchFonts } from '@/app/canvas/fetch-fonts';
import { Minimap } from '@/app/canvas/minimap';
import { takeFiles } from '@/app/elements/clipboard/paste';
import { useClipboard } from '@/app/elements/clipboard/use-clipboard';
import { pointUnder } from '@/app/elements/insert';
import { OpenExport } from '@/app/export/open-export';
import { FrameDrawer } from '@/app/frames/frame-drawer';
import { OpenImport } from '@/app/import/open-import';
import { CompanyBar } from '@/app/presence/company-bar';
import { Pins } from '@/app/review/pins';
import { SearchDialog } from '@/app/search/search-dialog';
import { OpenSketch, OpenStyling } from '@/app/style/open';
import { TableDrawer } from '@/app/table/table-drawer';
import { deferred, fetchDeferred, whenPainted } from '@/app/ui/deferred';
import { FileDrop } from '@/app/ui/file-drop';
import { Notices } from '@/app/ui/notices';
import { SpokenNode } from '@/app/walking/spoken-node';
import type { Point } from '@/compute/geometry';
import { AddFrameDialog, EmptyBoard } from './add-frame';
import { Toolbar } from './bar/toolbar';
import { TopBar } from './bar/top-bar';
import { CanvasMenu } from './commands/canvas-menu';
import { useKeys } from './commands/use-keys';
import { JobList } from './jobs/job-list';
import { Outline } from './outline';
import type { DialogName } from './state/board-state';
import { useBoardState, useOpenBoard } from './state/context';

const Drawer = deferred(async () => (await import('./panels/drawer')).Drawer);
const Inspector = deferred(async () => (await import('./panels/inspector')).Inspector);
const PosterDialogs = deferred(async () => (await import('@/app/frames/poster/dialogs')).PosterDialogs);
const Recommendations = deferred(
  async () => (await import('@/app/frames/poster/facts/recommendations')).Recommendations,
);
const Tour = deferred(async () => (await import('@/app/help/tour')).Tour);
const KeysDialog = deferred(async () => (await import('./commands/keys-dialog')).KeysDialog);
const ShareDialog = deferred(async () => (await import('@/app/share/share-dialog')).ShareDialog);

const DIALOGS: Record<DialogName, ComponentType<{ onClose: () => void }>> = {
  add: AddFrameDialog,
  share: ShareDialog,
  keys: KeysDialog,
  help: lazy(() => import('@/app/help/help-dialog')),
  search: SearchDialog,
  publish: lazy(() => import('@/app/present/publish-dialog')),
};

function OpenDialog(): ReactNode {
  const { workspace } = useOpenBoard();
  const name = useBoardState((state) => state.dialog);
  return (
    <Suspense>{name && createElement(DIALOGS[name], { onClose: () => workspace.set({ dialog: null }) })}</Suspense>
  );
}

const HistoryDialog = lazy(() => import('@/app/history/history-dialog'));

function OpenHistory(): ReactNode {
  const history = useBoardState((state) => state.history);
  return <Suspense>{history && <HistoryDialog versionId={history.versionId} />}</Suspense>;
}

const Sidebar = lazy(() => import('./panels/sidebar'));

function RightPanel(): ReactNode {
  const name = useBoardState((state) => state.sidebar);
  const hasSelection = useBoardState((state) => state.selection.length > 0);
  return <Suspense>{name ? <Sidebar name={name} /> : hasSelection && <Inspector />}</Suspense>;
}

function TabTitle(): ReactNode {
  const title = useBoardState((state) => state.title);
  return <title>{`${title} · Edgewise`}</title>;
}

export function Board(): ReactNode {
  const open = useOpenBoard();
  useKeys(open);
  useClipboard(open);
  const isDrawerOpen = useBoardState((state) => state.drawerOpen);
  const suggesting = useBoardState((state) => state.suggesting);
  const posterDialog = useBoardState((state) => state.posterDialog);
  useEffect(() => {
    const { workspace } = open;
    void whenPainted().then(() =>
      Promise.all([fetchFonts(workspace.state.pictures), workspace.canEdit && fetchDeferred()]),
    );
  }, [open]);

  const onFiles = (files: File[], at: Point): void => takeFiles(open, files, pointUnder(open.workspace, at));

  return (
    <div className="fixed inset-0 flex flex-col">
      <TabTitle />
      <TopBar />
      <main className="relative min-h-0 flex-1 overflow-clip bg-ground">
        <CanvasMenu>
          <Canvas />
        </CanvasMenu>
        {open.workspace.canComment && <Pins />}
        <OpenSketch />
        {suggesting && <Recommendations about={suggesting} />}
        <EmptyBoard />
        <CompanyBar />
        <Minimap />
        <div className="pointer-events-none absolute inset-x-3 top-3 bottom-19 flex items-start gap-3">
          {isDrawerOpen && <Drawer />}
          <RightPanel />
        </div>
        <div className="pointer-events-none absolute inset-x-3 bottom-4 z-20 flex flex-col items-center gap-2">
          <Notices />
          <JobList />
          <Toolbar />
        </div>
        <Tour />
        <Outline />
        <SpokenNode />
      </main>
      <TableDrawer />
      <FrameDrawer />
      <OpenDialog />
      {posterDialog && <PosterDialogs request={posterDialog} />}
      <OpenStyling />
      <OpenHistory />
      <OpenImport />
      <OpenExport />
      <FileDrop onFiles={open.workspace.canEdit ? onFiles : undefined} />
    </div>
  );
}
