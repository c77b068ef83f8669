import { create } from 'zustand';
import type { ExportFormat } from '@/collab/export';

interface ExportState {
  /** The frame that the dialog is open for. */
  frameId: string | null;
  /** The dialog's choices stay for the next export. */
  format: ExportFormat;
  /** The key of one of its sizes. */
  size: string;
}

export const useExport = create<ExportState>(() => ({ frameId: null, format: 'png', size: 'x2' }));
