// Each order as three files: a PDF, a workbook, and a mail draft with both attached.
// The package's Node entry declares a `require`, which clashes with the build's own.
import { zipSync } from 'fflate/browser';
import type { IsoDate } from '../../../shared/basics/units';
import type { Wording } from '../../../shared/text/wording';
import { writeMailDraft } from '../../platform/documents/mail-draft';
import type { Addressee } from '../../platform/store/sent-orders';
import { writeWorkbook } from '../../platform/table-files/spreadsheet';
import type { CarrierOrder } from '../follow-up/carrier-orders';
import { type OrderPrinting, replacementNotice, shortNoticeText, titleOf } from './change-text';
import { writeOrderPdf } from './order-pdf';
import { orderTables } from './order-workbook';

export interface OrderFile {
  name: string;
  bytes: Uint8Array;
}

const LONGEST_NAME = 48;
const WORKBOOK = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

/** `carriers` are all that could have an order, so that names stay distinct whichever are saved together. */
export async function orderFiles(
  printing: OrderPrinting,
  orders: readonly CarrierOrder[],
  carriers: readonly Addressee[],
): Promise<OrderFile[]> {
  const { date, words } = printing;
  const files: OrderFile[] = [];
  for (const order of orders) {
    const names = fileNames(words, date, carriers, order.carrier, order.version);
    const attachments = [
      { name: names.pdf, type: 'application/pdf', bytes: await writeOrderPdf(printing, order) },
      { name: names.xlsx, type: WORKBOOK, bytes: await writeWorkbook(orderTables(printing, order)) },
    ];
    const draft = writeMailDraft({
      to: order.carrier.email,
      subject: [titleOf(words, order), words.shortDate(date), order.carrier.name].join(' · '),
      text: mailText(printing, order),
      attachments,
    });
    files.push(...attachments, { name: names.eml, bytes: draft });
  }
  return files;
}

/** In plain ASCII, which every file system and mail program takes. */
export function fileNames(
  { t }: Wording,
  date: IsoDate,
  carriers: readonly Addressee[],
  carrier: Addressee,
  version: number,
): Record<'pdf' | 'xlsx' | 'eml', string> {
  const own = slugOf(carrier);
  const place = carriers.filter((each) => slugOf(each) === own).findIndex(({ id }) => id === carrier.id);
  // No slug has an underscore, so a numbered name cannot be another carrier's.
  const stem = `${t('order.file')}-${date}-${own}${place > 0 ? `_${place + 1}` : ''}-v${version}`;
  return { pdf: `${stem}.pdf`, xlsx: `${stem}.xlsx`, eml: `${stem}.eml` };
}

/** Stored as they are, since PDFs and workbooks are compressed already. */
export function zipOf(files: readonly OrderFile[]): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes])), { level: 0 }),
  );
}

function slugOf({ name }: Addressee): string {
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[a-z0-9]+/g) ?? ['x']).join('-').slice(0, LONGEST_NAME);
}

/** It names no patient, since a mail's text shows in previews and is quoted in replies. */
function mailText(printing: OrderPrinting, order: CarrierOrder): string {
  const { date, words, isSample } = printing;
  const { t } = words;
  const changes = [...Map.groupBy(order.changes, ({ kind }) => kind)].map(([kind, own]) =>
    t(`order.mail.${kind}`, { count: own.length, numbers: own.map(({ number }) => number).join(', ') }),
  );
  const count = order.ordered.length;
  return [
    isSample && t('sample.invented'),
    t('order.mail.greeting'),
    t('order.mail.attached', { date: words.shortDate(date), version: order.version, count }),
    [replacementNotice(words, order), ...changes].filter(Boolean).join('\n'),
    count > 0
      ? `${t('order.pleaseAnswer')} ${shortNoticeText(printing, order)}`.trim()
      : t('order.mail.confirm'),
    `${t('order.mail.closing')}\n${printing.sender}`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
