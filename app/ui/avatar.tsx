import type { ReactNode } from 'react';

export function Avatar({ name, color }: { name: string; color: string }): ReactNode {
  const words = name
    .replace(/ \(guest\)$/, '')
    .trim()
    .split(/\s+/)
    .slice(0, 2);
  return (
    <span
      aria-hidden
      className="grid size-7 shrink-0 place-items-center rounded-full text-[11px] font-semibold text-white uppercase select-none before:content-[attr(data-initials)]"
      style={{ background: color }}
      data-initials={words.map((word) => [...word][0]).join('')}
    />
  );
}
