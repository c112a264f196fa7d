import { closePages, labelCell, LOW_ROW, newSheet } from '../../platform/documents/page-layout';
import { type Row, Sheet } from '../../platform/documents/sheet';
import type { CarrierOrder } from '../follow-up/carrier-orders';
import { writeSection } from '../printing/service-pages';
import {
  changeLines,
  markOf,
  type OrderPrinting,
  replacementNotice,
  shortNoticeText,
  titleOf,
} from './change-text';

const WIDTHS = { service: 56, mark: 84 };

/** What has changed comes first. Each service is then laid out as on a manifest, so that a driver can work from it. */
export async function writeOrderPdf(
  printing: OrderPrinting,
  order: CarrierOrder,
): Promise<Uint8Array<ArrayBuffer>> {
  const { date, plan, log, words, omitsNotes } = printing;
  const { t } = words;
  const dated = { plan: { date }, words };
  const sheet = newSheet(dated, `${t('order.title')} ${order.carrier.name}`);
  const paragraph = (text: string, style = {}): Row[] =>
    text ? [sheet.row([{ width: Sheet.WIDTH, lines: [{ text, ...style }] }], { mostHeight: LOW_ROW })] : [];
  const patients = new Set(order.ordered.flatMap(({ rides }) => rides.map(({ requisition }) => requisition)));
  const services =
    plan?.services.filter(({ number }) => order.ordered.some((each) => each.number === number)) ?? [];
  await writeSection(sheet, dated, {
    title: titleOf(words, order),
    name: order.carrier.name,
    details: order.carrier.contact && t('order.attention', { name: order.carrier.contact }),
    counts: `${t('count.services', { count: services.length })} · ${t('count.patients', { count: patients.size })}`,
    opening: [
      ...paragraph(t('order.from', { name: printing.sender }), { bold: true }),
      ...paragraph(replacementNotice(words, order), { bold: true, size: 11 }),
      ...paragraph(
        services.length > 0 ? `${t('order.pleaseAnswer')} ${shortNoticeText(printing, order)}`.trim() : '',
      ),
      ...changeRows(sheet, printing, order),
    ],
    body: plan && {
      printing: { ...printing, plan, log },
      services,
      options: { omitsNotes, markOf: ({ number }) => markOf(words, order, number) },
    },
    signatures: services.length > 0 ? [t('order.acceptedBy'), t('order.dateAndSignature')] : [],
  });
  closePages(sheet, printing, t('order.confidential'));
  return sheet.finish();
}

function changeRows(sheet: Sheet, printing: OrderPrinting, order: CarrierOrder): Row[] {
  const { t } = printing.words;
  const rest = Sheet.WIDTH - WIDTHS.service - WIDTHS.mark;
  if (order.changes.length === 0) return [];
  return [
    sheet.gap(6),
    sheet.row(
      [
        labelCell(WIDTHS.service, t('column.service')),
        labelCell(WIDTHS.mark, t('order.column.change')),
        labelCell(rest, t('order.changesSince', { earlier: order.version - 1 })),
      ],
      { ruled: true, shaded: true },
    ),
    ...order.changes.map((change) =>
      sheet.row(
        [
          { width: WIDTHS.service, lines: [{ text: String(change.number), bold: true, size: 10 }] },
          { width: WIDTHS.mark, lines: [{ text: t(`order.mark.${change.kind}`), bold: true, size: 10 }] },
          { width: rest, lines: changeLines(printing, order, change).map((text) => ({ text })) },
        ],
        { ruled: true },
      ),
    ),
  ];
}
