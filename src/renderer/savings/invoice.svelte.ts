import type { InferResponseType } from 'hono/client';
import type { Filing, SeenStatement } from '../../main/features/invoices/draft-statement';
import { doubtfulDate, type SourceColumn } from '../../shared/import/mapping';
import { missingStatementColumns, type StatementMapping } from '../../shared/savings/statement';
import { api, asBody, json } from '../state/backend';
import { chooseFile, naming, saveFile, TABLE_FILES } from '../state/files';
import { session, t } from '../state/session.svelte';

export interface OpenFile extends Filing {
  id: string;
  source: SourceColumn[];
  mapping: StatementMapping;
}

export type CheckedFile = InferResponseType<typeof api.invoices.check.$post>;

/** Where the coordinator is among the statements: on the list, on a kept one, or on a file that is not kept yet. */
export class Invoice {
  file = $state.raw<OpenFile | null>(null);
  /** Null while the file's columns are being chosen. */
  draft = $state.raw<CheckedFile | null>(null);
  keptId = $state<number | null>(null);
  year = $state<string>();
  private asked: OpenFile | null = null;

  async choose(replaces?: SeenStatement): Promise<void> {
    const chosen = await chooseFile(TABLE_FILES);
    if (!chosen) return;
    const { isKnown, ...read } = await naming(chosen, async () =>
      json(api.invoices.$post({}, await asBody(chosen))),
    );
    const file = { ...read, fileName: chosen.name, replaces };
    const { source, mapping } = file;
    if (isKnown && missingStatementColumns(mapping).length === 0 && !doubtfulDate(source, mapping))
      await this.check(file);
    else [this.file, this.draft] = [file, null];
  }

  async check(file: OpenFile): Promise<void> {
    this.asked = file;
    const draft = await json(api.invoices.check.$post({ json: filingOf(file) }));
    // A later choice may have been answered first.
    if (this.asked === file) [this.file, this.draft] = [file, draft];
  }

  async keep(file: OpenFile, { carrier, month }: CheckedFile): Promise<void> {
    const { id } = await json(api.invoices.keep.$post({ json: { ...filingOf(file), carrier, month } }));
    this.closeFile();
    [this.keptId, this.year] = [id, month.slice(0, 4)];
  }

  closeFile(): void {
    [this.file, this.draft, this.asked] = [null, null, null];
  }

  async saveFindings(file: OpenFile): Promise<void> {
    const saved = await api.invoices.findings.$post({
      json: { ...filingOf(file), language: session.words.language },
    });
    saveFile(await saved.blob(), `${file.fileName.replace(/\.\w+$/, '')}-${t('invoice.file')}.xlsx`);
  }
}

function filingOf({
  id,
  mapping,
  fileName,
  replaces,
  carrier,
  name,
  month,
}: OpenFile): Omit<OpenFile, 'source'> {
  return { id, mapping, fileName, replaces, carrier, name, month };
}
