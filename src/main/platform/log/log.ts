import { appendFileSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { MessageKey } from '../../../shared/messages';
import { reasonOf } from '../../../shared/messages/refusal';
import { PRIVATE_FILE } from '../files/private-files';

/** No field takes free text. An error's own message is left out, since it may quote the data that caused it. */
interface Line {
  event: 'start' | 'failure';
  version?: string;
  /** The route's pattern, or the name of a task. */
  during?: string;
  reason?: MessageKey;
  code?: string;
  stack?: string[];
}

const MOST_BYTES = 500_000;
const CODE = /^[A-Z][A-Za-z_]{1,40}$/;
/** A file's name and a position in it, without the folders, which hold the user's name. */
const FRAME = /([\w.-]+\.[cm]?[jt]s:\d+:\d+)\)?$/;

/** What went wrong and where, for support. It cannot hold a patient's data. */
export class Log {
  private readonly file: string;
  private readonly older: string;

  constructor(dataFolder: string) {
    this.file = join(dataFolder, 'boleia.log');
    this.older = `${this.file}.1`;
  }

  started(version: string): void {
    this.write({ event: 'start', version });
  }

  failed(during: string, error: unknown): void {
    const { code, name, message = '', stack = '' } = Object(error) as Partial<Record<string, string>>;
    const frames = stack.slice(stack.indexOf(message) + message.length).split('\n');
    this.write({
      event: 'failure',
      during,
      reason: reasonOf(error).key,
      code: [code, name].find((text) => CODE.test(text ?? '')),
      stack: frames.flatMap((frame) => FRAME.exec(frame)?.[1] ?? []).slice(0, 6),
    });
  }

  lines(): string[] {
    return [this.older, this.file].flatMap((file) =>
      statSync(file, { throwIfNoEntry: false }) ? readFileSync(file, 'utf8').split('\n').filter(Boolean) : [],
    );
  }

  private write(line: Line): void {
    try {
      if ((statSync(this.file, { throwIfNoEntry: false })?.size ?? 0) > MOST_BYTES)
        renameSync(this.file, this.older);
      appendFileSync(this.file, `${JSON.stringify({ at: new Date(), ...line })}\n`, { mode: PRIVATE_FILE });
    } catch {
      // A full disk is reported by the work that failed, and must not be hidden by its log.
    }
  }
}
