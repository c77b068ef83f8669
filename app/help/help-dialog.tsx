import { useState, type MouseEvent, type ReactNode } from 'react';
import { CommandButton } from '@/app/board/commands/command-button';
import { COMMANDS } from '@/app/board/commands/commands';
import { classes } from '@/app/ui/classes';
import { Dialog } from '@/app/ui/dialog';
import { INPUT } from '@/app/ui/field';
import SECTIONS from '@/generated/help/sections.json';
import { findSections } from './find-sections';

const PROSE = classes(
  'text-[14px]/relaxed [&_:is(p,ul,ol,table,pre,h3)]:mt-3 [&_h3]:font-semibold [&_strong]:font-semibold',
  '[&_a]:text-accent-text [&_a]:underline [&_code]:text-[13px] [&_pre]:whitespace-pre-wrap',
  '[&_:is(ul,ol)]:pl-5 [&_ol]:list-decimal [&_ul]:list-disc',
  '[&_:is(td,th)]:border-b [&_:is(td,th)]:py-1.5 [&_:is(td,th)]:pr-4 [&_table]:w-full [&_td]:align-top [&_th]:text-left [&_th]:font-medium [&_th]:text-quiet',
);

export default function HelpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<string>();
  const found = findSections(SECTIONS, query);
  const shown = SECTIONS.find(({ id }) => id === chosen) ?? found.at(0);

  function followLink(event: MouseEvent): void {
    const id = (event.target as Element).closest('a')?.getAttribute('href')?.slice(1);
    if (!id) return;
    event.preventDefault();
    setChosen(SECTIONS.some((section) => section.id === id) ? id : id.replace(/\/.*/, '/'));
  }

  return (
    <Dialog size="huge" title="Help" description="Search the manual, or leaf through it." onClose={onClose}>
      <div className="flex min-h-0 flex-1 gap-6 max-sm:flex-col">
        <div className="flex shrink-0 flex-col gap-2 max-sm:h-2/5 sm:w-64">
          <input
            type="search"
            aria-label="Search the help"
            placeholder="Search the help"
            className={`${INPUT} h-9 shrink-0`}
            value={query}
            onChange={(event) => {
              setQuery(event.target.value);
              setChosen(undefined);
            }}
          />
          <ul aria-label="Topics" className="min-h-0 flex-1 overflow-y-auto">
            {found.map(({ id, page, title }) => (
              <li key={id}>
                <button
                  type="button"
                  aria-current={id === shown?.id}
                  className={classes(
                    'w-full rounded-lg px-2.5 py-1.5 text-left -outline-offset-2 hover:bg-wash aria-[current=true]:bg-accent-wash',
                    title === page ? 'font-semibold' : !query && 'pl-5',
                  )}
                  onClick={() => setChosen(id)}
                >
                  {title}
                  {query && title !== page && <span className="block text-xs text-quiet">{page}</span>}
                </button>
              </li>
            ))}
          </ul>
          <div className="flex flex-col gap-1.5 max-sm:hidden">
            <CommandButton command={COMMANDS.tour} />
            <CommandButton command={COMMANDS.keys} />
          </div>
        </div>
        {shown ? (
          <article
            key={shown.id}
            tabIndex={0}
            aria-label={shown.title}
            className="min-h-0 min-w-0 flex-1 overflow-y-auto"
          >
            <h3 className="font-serif text-2xl font-bold">{shown.title}</h3>
            {/* It is our own manual, made into HTML by the build. */}
            <div
              className={`max-w-3xl ${PROSE}`}
              onClick={followLink}
              dangerouslySetInnerHTML={{ __html: shown.html }}
            />
          </article>
        ) : (
          <p role="status" className="flex-1 py-12 text-center text-quiet">
            The manual has nothing on that. Try fewer words, or others.
          </p>
        )}
      </div>
    </Dialog>
  );
}
