import { Database, Download, Ellipsis, Plus, SlidersHorizontal } from 'lucide-react';
import type { ReactNode } from 'react';
import { useOpenBoard } from '@/app/board/state/context';
import { makersOf } from '@/app/frames/makers';
import { Report } from '@/app/import/report';
import { Button, IconButton } from '@/app/ui/button';
import { countOf } from '@/app/ui/format';
import { Menu, type MenuEntry } from '@/app/ui/menu';
import { WRITE_FORMATS } from '@/compute/formats/write/formats';
import { downloadGraph, FORMAT_WORDS } from './download-graph';
import { useDatasets, type DatasetEntry } from './use-datasets';

function DatasetRow({ dataset }: { dataset: DatasetEntry }): ReactNode {
  const { workspace, jobs } = useOpenBoard();
  const { id, name, nodes, edges, directed, snapshots, warnings, original } = dataset;

  const downloads = WRITE_FORMATS.map((format): MenuEntry => {
    const { name: formatName, hint } = FORMAT_WORDS[format];
    return {
      label: `Download ${formatName}`,
      icon: Download,
      hint,
      run: () => downloadGraph(workspace, dataset, format),
    };
  });
  const reread = original && {
    label: 'Read the files another way…',
    icon: SlidersHorizontal,
    run: () => workspace.set({ importing: { type: 'original', datasetId: id, ...original } }),
  };

  return (
    <li className="flex items-start py-1.5 pl-2.5">
      <Database className="mt-0.5 mr-2.5 text-quiet" />
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="font-medium">{name}</p>
        <p className="mb-1 text-xs text-quiet">
          {countOf(nodes, 'node')} · {countOf(edges, directed ? 'directed edge' : 'edge')}
          {snapshots.length > 0 && <span className="block">{countOf(snapshots.length, 'snapshot')}</span>}
        </p>
        <Report lines={warnings} />
      </div>
      <IconButton label={`Make a poster of ${name}`} onClick={() => jobs.make({ type: 'dataset', datasetId: id })}>
        <Plus />
      </IconButton>
      <Menu groups={[makersOf(jobs, dataset), reread ? [reread] : [], downloads]}>
        <Button look="plain" size="icon" aria-label={`More for ${name}`}>
          <Ellipsis />
        </Button>
      </Menu>
    </li>
  );
}

export function DatasetList(): ReactNode {
  const datasets = useDatasets();
  if (datasets.length === 0) return <p className="px-2.5 pb-2 text-quiet">Drop a file anywhere to add some.</p>;
  return (
    <ul>
      {datasets.map((dataset) => (
        <DatasetRow key={dataset.id} dataset={dataset} />
      ))}
    </ul>
  );
}
