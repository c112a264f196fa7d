import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { spawnBoleia } from '../test/support/app-process';

/**
 * Runs `boleia … --json` on files written for it; an argument that is one of their names becomes its path.
 */
export async function measureCommand(args: string[], files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'boleia-bench-'));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const began = performance.now();
  const child = spawnBoleia([...args.map((arg) => (arg in files ? join(folder, arg) : arg)), '--json']);
  const peakMegabytes = watchMemory(String(child.pid));
  const [output] = await Promise.all([text(child.stdout), once(child, 'exit')]);
  const megabytes = peakMegabytes();
  rmSync(folder, { recursive: true });
  return { ...JSON.parse(output), wallSeconds: (performance.now() - began) / 1000, megabytes };
}

/** Call what it gives to stop: that adds up the peak resident memory of a process and all under it, or is NaN without /proc. */
export function watchMemory(pid: string): () => number {
  const peaks = new Map<string, number>();
  const watcher = setInterval(() => notePeaks(pid, peaks), 50);
  return () => {
    clearInterval(watcher);
    return [...peaks.values()].reduce((total, kilobytes) => total + kilobytes / 1024, 0) || NaN;
  };
}

function notePeaks(pid: string, peaks: Map<string, number>): void {
  try {
    const peak = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'));
    if (peak) peaks.set(pid, Number(peak[1]));
    for (const child of readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [])
      notePeaks(child, peaks);
  } catch {
    // The process has ended, or this is not Linux.
  }
}
