import type { InvoiceCheck } from '../../main/features/invoices/invoice-check';
import { doubtfulDate, type SourceColumn } from '../../shared/import/mapping';
import { missingStatementColumns, type StatementMapping } from '../../shared/savings/statement';
import { api, asBody, json } from '../state/backend';
import { naming, saveFile } from '../state/files';
import { session, t } from '../state/session.svelte';

export interface Statement {
  id: string;
  fileName: string;
  source: SourceColumn[];
  mapping: StatementMapping;
}

/** A carrier's statement on its way from the file, through the mapping screen, to its findings. */
export class Invoice {
  statement = $state.raw<Statement | null>(null);
  result = $state.raw<InvoiceCheck | null>(null);

  async open(file: File): Promise<void> {
    const { isKnown, ...read } = await naming(file, async () =>
      json(api.invoices.$post({}, await asBody(file))),
    );
    const statement = { ...read, fileName: file.name };
    const { source, mapping } = statement;
    if (isKnown && missingStatementColumns(mapping).length === 0 && !doubtfulDate(source, mapping))
      await this.check(statement);
    else [this.statement, this.result] = [statement, null];
  }

  async check(statement: Statement): Promise<void> {
    const result = await json(
      api.invoices.check.$post({ json: { id: statement.id, mapping: statement.mapping } }),
    );
    [this.statement, this.result] = [statement, result];
  }

  async saveFindings({ id, mapping, fileName }: Statement): Promise<void> {
    const file = await api.invoices.findings.$post({
      json: { id, mapping, language: session.words.language },
    });
    saveFile(await file.blob(), `${fileName.replace(/\.\w+$/, '')}-${t('invoice.file')}.xlsx`);
  }
}
