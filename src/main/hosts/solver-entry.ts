// The solver's process.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import type { SolverTask } from '../solver/process/protocol';
import type { AssistantTask } from '../solver/process/tasks';
import type { Peer } from '../solver/search/search';
import { relayToThread } from './relay';

interface AssistantData {
  task: AssistantTask;
  port: MessagePort;
}

/** The search makes many short-lived objects, and a roomy nursery lets them die there. */
const resourceLimits = { maxYoungGenerationSizeMb: 96 };

async function work(port: MessagePort, assistant: AssistantData | undefined): Promise<void> {
  const { runAssistant, runTask } = await import('../solver/process/tasks');
  if (assistant) return runAssistant(assistant.task, peerOn(assistant.port));
  const [task] = (await once(port, 'message')) as [SolverTask];
  await runTask(
    task,
    (report) => port.postMessage(report),
    availableParallelism() > 1 ? startAssistant : undefined,
  );
}

function startAssistant(task: AssistantTask): Peer {
  const { port1: ours, port2: port } = new MessageChannel();
  new Worker(import.meta.filename, {
    workerData: { task, port } satisfies AssistantData,
    transferList: [port],
    resourceLimits,
  });
  return peerOn(ours);
}

function peerOn(port: MessagePort): Peer {
  return { send: (trips) => port.postMessage(trips), receive: () => receiveMessageOnPort(port)?.message };
}

if (parentPort) void work(parentPort, workerData as AssistantData | undefined);
else relayToThread(import.meta.filename, resourceLimits);
