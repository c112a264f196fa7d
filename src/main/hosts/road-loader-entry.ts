// The process that turns an extract into a road map. All its memory goes back when it ends.
import { parentPort } from 'node:worker_threads';
import { reasonOf } from '../../shared/messages/refusal';
import { buildRoadMap, type MapOrder } from '../platform/roads/build-map';
import type { LoaderReport } from '../platform/roads/run-loader';
import { relayToThread } from './relay';

/** With more, garbage would pile up until a small PC ran out of memory. */
const MOST_HEAP_MEGABYTES = 1300;

function load(order: MapOrder, send: (report: LoaderReport) => void): void {
  try {
    buildRoadMap(order, (progress) => send({ type: 'progress', ...progress }));
    send({ type: 'done' });
  } catch (error) {
    send({ type: 'refused', reason: reasonOf(error) });
  }
}

if (parentPort)
  parentPort.once('message', (order: MapOrder) => load(order, (report) => parentPort?.postMessage(report)));
else relayToThread(import.meta.filename, { maxOldGenerationSizeMb: MOST_HEAP_MEGABYTES });
