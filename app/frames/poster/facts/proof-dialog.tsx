import { useState, type ReactNode } from 'react';
import { useAnswer } from '@/app/frames/use-answer';
import { Button } from '@/app/ui/button';
import { classes } from '@/app/ui/classes';
import { Dialog } from '@/app/ui/dialog';
import { formatNumber } from '@/app/ui/format';
import { QueryState } from '@/app/ui/query-state';
import type { Frame } from '@/collab/document/records/frame';
import type { Fact } from '@/compute/facts/fact';
import { MOST_PROOF_ROWS, type Proof } from '@/compute/facts/proof';
import { fieldsOf } from './fields';

const FIRST_ROWS = 100;
const EXACT = new Intl.NumberFormat('en', {
  maximumSignificantDigits: 5,
  maximumFractionDigits: 0,
  roundingPriority: 'morePrecision',
});

function RankedTable({ proof: { rows, measure } }: { proof: Proof }): ReactNode {
  const greatest = Math.max(...rows.map(({ value }) => Math.abs(value))) || 1;
  const isReworded = rows.some(({ printed }) => !/^[\d.,−-]+$/.test(printed));
  return (
    <table aria-label="Ranked values" className="w-full table-fixed tabular-nums">
      <thead className="sticky top-0 z-10 bg-panel text-xs text-quiet *:*:py-1.5 *:*:font-medium">
        <tr>
          <th className="w-12 pr-3 text-right">Place</th>
          <th className="text-left">Name</th>
          <th className="w-28 pr-3 text-right">{measure}</th>
          {isReworded && <th className="w-18 pr-3 text-right">As told</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ place, id, name, value, printed, isFocus }) => (
          <tr key={id} aria-current={isFocus} className={classes('border-t *:py-1', isFocus && 'font-semibold')}>
            <td className="pr-3 text-right text-quiet">{formatNumber(place)}</td>
            <td className="relative truncate pl-1.5 normal-nums" title={name}>
              <span
                className={classes('absolute inset-y-1 left-0 rounded-sm', isFocus ? 'bg-accent/25' : 'bg-quiet/12')}
                style={{ width: `${(100 * Math.abs(value)) / greatest}%` }}
              />
              <span className="relative">{name}</span>
            </td>
            <td className="pr-3 text-right">{EXACT.format(value)}</td>
            {isReworded && <td className="pr-3 text-right text-quiet">{printed}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface ProofDialogProps {
  frame: Frame;
  fact: Fact;
  sentence: string;
  onClose: () => void;
}

export function ProofDialog({ frame, fact, sentence, onClose }: ProofDialogProps): ReactNode {
  const [rows, setRows] = useState(FIRST_ROWS);
  const fields = fieldsOf(fact);
  const query = useAnswer(frame, ['proof', fields, rows], (api, to, options) =>
    api.fact.proof.query({ ...to, fields, rows }, options),
  );
  const proof = query.error ? undefined : query.data;
  return (
    <Dialog title="The proof" description={sentence} size="broad" onClose={onClose}>
      {proof ? (
        <div className="grid gap-6 select-text sm:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]">
          <div tabIndex={0} className="max-h-[min(28rem,60dvh)] overflow-y-auto rounded-lg border">
            <RankedTable proof={proof} />
            {rows < proof.total && (
              <p className="flex items-center justify-between border-t py-1.5 pr-1.5 pl-3 text-xs text-quiet">
                The first {formatNumber(rows)} of {formatNumber(proof.total)}
                {rows < MOST_PROOF_ROWS && (
                  <Button size="small" onClick={() => setRows(Math.min(5 * rows, MOST_PROOF_ROWS))}>
                    Show more
                  </Button>
                )}
              </p>
            )}
          </div>
          <dl aria-label="How it was computed" className="grid content-start gap-0.5">
            {proof.steps.map(({ title, text }) => (
              <div key={title} className="mb-3">
                <dt className="text-xs font-medium text-quiet">{title}</dt>
                <dd className="wrap-anywhere">{text}</dd>
              </div>
            ))}
          </dl>
        </div>
      ) : (
        <QueryState query={query}>Counting again…</QueryState>
      )}
    </Dialog>
  );
}
