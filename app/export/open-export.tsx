import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { useBoardState } from '@/app/board/state/context';
import { useExport } from './export-store';

const ExportDialog = lazy(() => import('./export-dialog'));

export function OpenExport(): ReactNode {
  const frameId = useExport((state) => state.frameId);
  const picture = useBoardState((state) => state.pictures.find(({ frame }) => frame.id === frameId));
  useEffect(() => () => useExport.setState({ frameId: null }), []);
  return <Suspense>{picture && <ExportDialog picture={picture} />}</Suspense>;
}
