// Answers that a browser saves as a file.
import type { ServerResponse } from 'node:http';
import { WARNINGS_HEADER } from '@/collab/sync/protocol';
import { firstCharacters } from '@/compute/shortened';

/** In characters of up to four bytes. File systems take names of 255 bytes. */
const LONGEST_STEM = 60;

/** A name that any file system takes, whatever the user's text is. */
export function safeFileName(title: string, extension: string, suffix = ''): string {
  const words = title.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s/\\:*?"<>|]+/gu, ' ');
  const cut = firstCharacters(words, LONGEST_STEM);
  return `${cut.replace(/^[ .]+|[ .]+$/g, '') || 'frame'}${suffix}.${extension}`;
}

/** A Content-Disposition header (RFC 6266). */
export function attachment(title: string, extension: string): string {
  const name = safeFileName(title, extension);
  const plain = name.replace(/[^\w .,()-]/gu, '_');
  const encoded = encodeURIComponent(name).replace(/['()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`;
}

interface Download {
  title: string;
  extension: string;
  /** What the file could not hold, which the page tells the person. */
  warnings?: string[];
}

/** Sets the headers that make the answer a download. */
export function nameDownload(response: ServerResponse, { title, extension, warnings }: Download): void {
  response.setHeader('Content-Disposition', attachment(title, extension));
  if (warnings) response.setHeader(WARNINGS_HEADER, encodeURIComponent(JSON.stringify(warnings)));
}

export function sendDownload(
  response: ServerResponse,
  bytes: Uint8Array,
  download: Download,
  headers: Record<string, string> = { 'Content-Type': 'application/octet-stream' },
): void {
  nameDownload(response, download);
  response.writeHead(200, { ...headers, 'Content-Length': bytes.length }).end(bytes);
}
