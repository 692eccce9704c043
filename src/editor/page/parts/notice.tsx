import type { ComponentChildren } from 'preact';
import type { Fault } from '../../api';

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? '' : '.');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function Trouble({
  fault,
  lead,
  children,
}: {
  fault: Fault;
  lead?: string;
  children?: ComponentChildren;
}) {
  const { message, remedy, file, line } = fault;
  return (
    <p class="notice error" role="alert">
      {lead && <strong>{lead} </strong>}
      {sentence(message)} {file && <code>{line ? `${file}, line ${line}` : file}</code>}{' '}
      {remedy && sentence(remedy)} {children}
    </p>
  );
}
