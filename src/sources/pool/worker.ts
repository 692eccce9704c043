import { parentPort, workerData } from 'node:worker_threads';
import type { FileSettings } from '../../engine/file-settings';
import { type Batch, claim, runBatch } from './batch';

const settings: FileSettings[] = [];

parentPort?.on('message', (batch: Batch) => {
  settings.push(...batch.newSettings);
  if (claim(batch, workerData)) parentPort?.postMessage(runBatch(batch, settings, workerData));
});
