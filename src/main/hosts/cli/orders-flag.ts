import { existsSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { minutesInto } from '../../../shared/basics/calendar';
import { nowByWallClock } from '../../../shared/basics/system-clock';
import type { IsoDate } from '../../../shared/basics/units';
import { Refusal } from '../../../shared/messages/refusal';
import { EMPTY_LOG } from '../../../shared/model/day-log';
import type { Setup } from '../../../shared/setup/setup';
import { senderOf } from '../../../shared/setup/setup';
import type { Wording } from '../../../shared/text/wording';
import type { PlanView } from '../../../shared/views/plan-view';
import { carrierOrders } from '../../features/follow-up/carrier-orders';
import { fileNames, orderFiles } from '../../features/orders/order-files';
import { checkWritable, naming, writeOutput } from './files';
import { warn } from './terminal';

/** Before the search, for every file that it could lead to. The folder is made if it is not there. */
export async function prepareOrders(
  folder: string,
  setup: Setup,
  date: IsoDate,
  inputs: string[],
  words: Wording,
): Promise<void> {
  if (setup.carriers.length === 0) throw new Refusal('cli.orders.noCarriers');
  await naming(folder, () => {
    if (!existsSync(folder)) mkdirSync(folder);
    if (!statSync(folder).isDirectory()) throw new Refusal('cli.orders.notFolder');
  });
  for (const file of possibleFiles(folder, setup, date, words)) await checkWritable(file, inputs);
}

/** The command keeps no record of what was sent, so each order is a first version. */
export async function writeOrders(folder: string, plan: PlanView, words: Wording): Promise<void> {
  const { date, setup } = plan;
  const day = { date, setup, plan, log: EMPTY_LOG, now: minutesInto(date, nowByWallClock()) };
  const printing = {
    ...{ ...day, words, prescriptions: [], noticeHours: setup.requisitions.noticeHours },
    ...{ sender: senderOf(plan.setup), omitsNotes: false, isSample: false },
  };
  const files = await orderFiles(printing, carrierOrders(day, []), setup.carriers);
  for (const { name, bytes } of files) await writeOutput(join(folder, name), bytes);

  const written = new Set(files.map(({ name }) => join(folder, name)));
  const left = possibleFiles(folder, setup, date, words).filter(
    (file) => !written.has(file) && existsSync(file),
  );
  if (files.length === 0) warn(words.t('cli.orders.none'));
  if (left.length > 0) warn(words.t('cli.orders.left', { files: left.join(', ') }));
}

function possibleFiles(folder: string, { carriers }: Setup, date: IsoDate, words: Wording): string[] {
  return carriers
    .flatMap((carrier) => Object.values(fileNames(words, date, carriers, carrier, 1)))
    .map((name) => join(folder, name));
}
