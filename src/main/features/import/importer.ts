import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { dateOf } from '../../../shared/basics/calendar';
import type { Mapping } from '../../../shared/import/mapping';
import { Refusal } from '../../../shared/messages/refusal';
import { changeCount } from '../../platform/store/database';
import { readProfiles, saveProfile } from '../../platform/store/profiles';
import { requireSetup } from '../../platform/store/setup';
import type { Workspace } from '../workspace/workspace';
import { commitImport } from './commit';
import { type ImportChoices, type ImportPlan, planImport } from './import-plan';
import { type ImportPreview, previewOf } from './preview';
import type { ExportContents, Reading } from './read-export';
import { readInBackground } from './reader-thread';

export interface Upload extends Omit<Reading, 'contents'> {
  id: string;
  fileName: string;
  /** Null while the mapping has open questions. */
  preview: ImportPreview | null;
}

interface Pending {
  upload: Upload;
  bytes: Uint8Array;
  contents: ExportContents | null;
  plan: ImportPlan | null;
  changeCount: number;
  /** The user set the mapping, so it is worth remembering. */
  isAnswered: boolean;
}

const NO_CHOICES: ImportChoices = { preferExport: [], cancel: [], keepHome: [] };

/** Holds the one file that is on its way in, from its upload through its mapping and preview to its commit. */
export class Importer {
  private pending: Pending | null = null;

  constructor(private readonly workspace: Workspace) {}

  async upload(fileName: string, bytes: Uint8Array, answers?: Mapping): Promise<Upload> {
    const { own, usingSample } = this.workspace;
    if (usingSample) throw new Refusal('import.inSample');
    const aids = {
      sites: requireSetup(own).sites,
      profiles: readProfiles(own).map((profile) => profile.mapping),
      answers,
    };
    const { contents, ...reading } = await readInBackground('export', bytes, aids);
    const plan = contents && this.plan(contents, NO_CHOICES);
    const preview =
      plan && contents && previewOf(dateOf(this.workspace.ownContext.now), plan, contents.repeats);
    const upload: Upload = { id: randomUUID(), fileName, ...reading, preview };
    this.pending = {
      upload,
      bytes,
      contents,
      plan,
      changeCount: changeCount(own),
      isAnswered: answers !== undefined,
    };
    return upload;
  }

  remap(id: string, mapping: Mapping): Promise<Upload> {
    const { upload, bytes } = this.pendingWith(id);
    return this.upload(upload.fileName, bytes, mapping);
  }

  commit(id: string, choices: ImportChoices): void {
    const { upload, contents, plan, isAnswered, changeCount: changesBefore } = this.pendingWith(id);
    const { own } = this.workspace;
    if (!contents || !plan) throw new Refusal('import.expired');
    own.transaction(() => {
      // What is saved must be what was shown, and the records may have changed since.
      if (changeCount(own) !== changesBefore && !isDeepStrictEqual(this.plan(contents, NO_CHOICES), plan))
        throw new Refusal('import.expired');
      commitImport(
        this.workspace.ownContext,
        upload.fileName,
        isDeepStrictEqual(choices, NO_CHOICES) ? plan : this.plan(contents, choices),
      );
      if (isAnswered) saveProfile(own, upload.fileName, upload.mapping);
    })();
    this.pending = null;
  }

  private plan(contents: ExportContents, choices: ImportChoices): ImportPlan {
    const { own } = this.workspace;
    return planImport(
      this.workspace.ownContext,
      contents,
      requireSetup(own).sites,
      this.workspace.locator(own),
      choices,
    );
  }

  private pendingWith(id: string): Pending {
    if (this.pending?.upload.id !== id) throw new Refusal('import.expired');
    return this.pending;
  }
}
