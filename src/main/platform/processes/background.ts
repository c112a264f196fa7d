/** Any process may report this, whatever its work. */
export interface ProcessFailure {
  type: 'error';
  detail: string;
}

export interface ProcessListener<Report> {
  onReport(report: Report | ProcessFailure): void;
  onExit(): void;
}

/** Takes one task, reports until it is done, and is then ended by its parent. */
export interface BackgroundProcess<Task> {
  send(task: Task): void;
  kill(): void;
}

export type ProcessEntry = 'solver' | 'road-loader';

/** How a host starts a process: a utility process under Electron, and a child process otherwise. */
export type StartProcess = <Task, Report>(
  entry: ProcessEntry,
  listener: ProcessListener<Report>,
) => BackgroundProcess<Task>;

/** The argument that makes a process run at low priority. */
export const BEHIND_A_WINDOW = '--behind-a-window';

/** Work that can wait leaves the cores to the window for this long after the start. */
export const START_UP_MS = 2000;
