import { useMutation } from '@tanstack/react-query';
import { Download, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import type { Picture } from '@/app/canvas/pictures';
import { reportAs } from '@/app/client/errors';
import { Button } from '@/app/ui/button';
import { Dialog } from '@/app/ui/dialog';
import { Field } from '@/app/ui/field';
import { Select, type Option } from '@/app/ui/select';
import type { ExportFormat } from '@/collab/export';
import { exportFrame } from './export-frame';
import { useExport } from './export-store';
import { sizeOptions } from './sizes';

const FORMATS: Option<ExportFormat>[] = [
  { value: 'png', label: 'PNG', description: 'Sharp pixels, for slides and the web' },
  { value: 'jpg', label: 'JPEG', description: 'Smaller than PNG where there are photographs' },
  { value: 'pdf', label: 'PDF', description: 'Vectors with their fonts, for print at any size' },
  { value: 'svg', label: 'SVG', description: 'Text and named groups, for Illustrator or Figma' },
];

const close = (): void => useExport.setState({ frameId: null });

export default function ExportDialog({ picture }: { picture: Picture }): ReactNode {
  const { workspace } = useOpenBoard();
  const { format, size } = useExport();
  const sizes = sizeOptions(picture.scene ?? picture.frame, format);
  const chosen = sizes.find(({ value }) => value === size) ?? sizes[0];
  const save = useMutation({
    mutationFn: () => exportFrame(workspace, picture, format, chosen.size),
    onError: reportAs('The export failed'),
    onSettled: close,
  });

  return (
    <Dialog title="Export" description={`“${picture.frame.name}”, with everything that lies on it.`} onClose={close}>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label="Format">
          <Select
            label="Format"
            value={format}
            options={FORMATS}
            onChange={(to) => useExport.setState({ format: to })}
          />
        </Field>
        <Field label="Size">
          <Select
            label="Size"
            value={chosen.value}
            options={sizes}
            onChange={(to) => useExport.setState({ size: to })}
          />
        </Field>
      </div>
      <div className="mt-6 flex items-center justify-between gap-4">
        <p role="status" className="text-quiet">
          {chosen.description}
        </p>
        <Button look="primary" disabled={save.isPending} onClick={() => save.mutate()}>
          {save.isPending ? <LoaderCircle className="animate-spin" /> : <Download />}
          Download
        </Button>
      </div>
    </Dialog>
  );
}
