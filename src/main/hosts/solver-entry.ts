// The solver's process: a utility process under Electron, and a child process otherwise. The search runs on a
// thread of its own, so the main one is always free to pass reports on and to notice that its parent has gone.
import { once } from 'node:events';
import { availableParallelism, constants, setPriority } from 'node:os';
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import { BEHIND_A_WINDOW, type SolverReport, type SolverTask } from '../solver/protocol';
import type { Peer } from '../solver/search';
import type { AssistantTask } from '../solver/tasks';

interface UtilityPort {
  once(event: 'message', listener: (event: { data: SolverTask }) => void): void;
  postMessage(report: SolverReport): void;
}

interface AssistantData {
  task: AssistantTask;
  port: MessagePort;
}

/** The search makes many short-lived objects, and a roomy nursery lets them die there. */
const resourceLimits = { maxYoungGenerationSizeMb: 96 };

function relay(): void {
  // The search takes every spare cycle, but a window comes first.
  if (process.argv.includes(BEHIND_A_WINDOW)) setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  const { parentPort: utilityPort } = process as { parentPort?: UtilityPort };
  const send = (report: SolverReport): void =>
    void (utilityPort ? utilityPort.postMessage(report) : process.send?.(report));
  const worker = new Worker(import.meta.filename, { resourceLimits })
    .on('message', send)
    .on('error', (error: Error) => send({ type: 'error', detail: error.message }));
  const start = (task: SolverTask): void => worker.postMessage(task);
  if (utilityPort) utilityPort.once('message', ({ data }) => start(data));
  else process.once('message', start).once('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  // Ctrl+C reaches the whole process group; the parent decides what it means.
  process.on('SIGINT', () => undefined);
}

async function work(port: MessagePort, assistant: AssistantData | undefined): Promise<void> {
  const { runAssistant, runTask } = await import('../solver/tasks');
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
else relay();
