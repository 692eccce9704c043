import { getSystemErrorMap } from 'node:util';
import { Failure } from './diagnostic';

/** The code of an error from the operating system, such as `ENOENT`. */
export function errorCode(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

/** Words a failed read or write for the user: what could not be done, and the system's reason. */
export function systemFailure(
  action: 'read' | 'write' | 'delete' | 'watch',
  file: string,
  thrown: unknown,
): Failure {
  if (thrown instanceof Failure) return thrown;
  const { errno, message } = thrown as NodeJS.ErrnoException;
  const reason = getSystemErrorMap().get(errno ?? 0)?.[1] ?? message;
  const code = action === 'read' || action === 'watch' ? 'unreadable' : 'unwritable';
  return new Failure({ code, file, message: `cannot ${action}: ${reason}` });
}
