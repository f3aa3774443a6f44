export interface RunOptions {
  /** The content of each file that the request names. */
  files?: Record<string, Uint8Array>;
  /** Called now and then with the share done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  /** Rejects the run with the code `cancelled`: at once in a worker, else at its next progress report. */
  signal?: AbortSignal;
}

/** Where the core runs. It takes and gives JSON text, one run at a time. */
export interface Engine {
  run(command: string, request: string, options: RunOptions): Promise<string>;
  close(): void;
}
