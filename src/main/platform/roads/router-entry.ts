// The thread that holds the road network, so that a large table never stalls the window.
import { parentPort, workerData } from 'node:worker_threads';
import type { Point } from '../../../shared/basics/units';
import { openMapFile, routerOf } from './map-file';

export type RouterQuestion = { table: Point[] } | { paths: [from: Point, to: Point][] };

const router = routerOf(openMapFile(workerData as string).file);

parentPort?.on('message', (question: RouterQuestion) => {
  if ('paths' in question)
    return parentPort?.postMessage(question.paths.map(([from, to]) => router.path(from, to)));
  const table = router.table(question.table);
  const buffers = [table.metres, table.seconds, table.isRouted].map(({ buffer }) => buffer as ArrayBuffer);
  parentPort?.postMessage(table, buffers);
});
