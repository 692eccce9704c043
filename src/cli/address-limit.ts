import type * as ChildProcess from 'node:child_process';
import { addressSpaceLeft } from '../system/address-space';

/** glibc reserves 64 MiB of addresses for each of Node's own threads, unless it is told at the start to share. */
const ROOM_FOR_ARENAS = 512 * 1024 * 1024;

export function isShortOfAddresses(): boolean {
  return process.env.MALLOC_ARENA_MAX === undefined && addressSpaceLeft() < ROOM_FOR_ARENAS;
}

/** Runs this command in a process that leaves those addresses to the work. False if none can start. */
export function rerunWithOneArena(): Promise<boolean> {
  const { spawn }: typeof ChildProcess = require('node:child_process');
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
    env: { ...process.env, MALLOC_ARENA_MAX: '1' },
  });
  const passOn = (signal: NodeJS.Signals) => child.kill(signal);
  process.on('SIGINT', passOn).on('SIGTERM', passOn);
  return new Promise<boolean>((resolve) => {
    child.on('error', () => resolve(false));
    child.on('exit', (status) => {
      process.exitCode = status ?? 2;
      resolve(true);
    });
  }).finally(() => process.off('SIGINT', passOn).off('SIGTERM', passOn));
}
