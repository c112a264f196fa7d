import { amountsShown, detailText, type Finding, type Verdict } from '../../../shared/savings/findings';
import type { Wording } from '../../../shared/text/wording';
import type { DataSheet } from '../../platform/table-files/spreadsheet';
import { figure } from '../reports/report-workbook';
import type { StatementView } from './view-statements';

const HEADINGS = [
  'invoice.finding',
  'column.line',
  'column.date',
  'statement.plate',
  'statement.requisition',
  'column.details',
] as const;

/** For the hospital's own use: it has the notes, and may name other carriers. */
export function findingsTables({ findings, agreed, platform }: StatementView, words: Wording): DataSheet[] {
  const { t } = words;
  const amounts = amountsShown([{ platform }]);
  const headings = [...HEADINGS.map((key) => t(key)), ...amounts.map((amount) => t(`invoice.${amount}`))];
  const cellsOf = (verdict: Verdict | Finding): DataSheet['rows'][number] => [
    t(`finding.${verdict.kind}`),
    verdict.place,
    verdict.date ?? '',
    verdict.plate,
    verdict.requisitions,
    detailText(verdict, words),
    ...amounts.map((amount) => figure('cents', verdict[amount])),
  ];
  return [
    {
      name: t('invoice.title'),
      rows: [
        [...headings, t('column.status'), t('invoice.note')],
        ...findings.map((finding) => [
          ...cellsOf(finding),
          t(`finding.state.${finding.state}`),
          finding.note,
        ]),
      ],
    },
    { name: t('invoice.agreed'), rows: [headings, ...agreed.map(cellsOf)] },
  ];
}
