/** What helps with a message, beside it. */
import type { ComponentChildren } from 'preact';
import { useContext, useState } from 'preact/hooks';
import type { CatalogInfo, Message } from '../../api';
import { Trouble } from '../parts/notice';
import { pathOf } from '../state/client';
import { ConnectionContext } from '../state/connection';
import { useLoaded } from '../state/loaded';
import { store, stored } from '../state/storage';
import { Code, Past, Related, Similar } from './panels';

interface Props {
  readonly catalog: CatalogInfo;
  readonly message: Message;
  /** Puts texts in the form, unsaved. */
  onUse(texts: readonly string[]): void;
}

export function Sidebar(props: Props) {
  return (
    <aside class="sidebar" aria-label="Help with this message">
      <Panel title="Suggestions" route="suggestions" delay={120} show={Similar} {...props} />
      <Panel title="Where it is used" route="code" delay={0} show={Code} {...props} />
      <Panel title="History" route="history" delay={400} show={Past} {...props} />
      <Panel title="Other languages" route="elsewhere" delay={250} show={Related} {...props} />
    </aside>
  );
}

interface PanelProps<T> extends Props {
  readonly title: string;
  readonly route: string;
  readonly delay: number;
  show(props: Props & { value: T }): ComponentChildren;
}

/** One that is closed stays so for the next message, and asks for nothing. */
function Panel<T>({ title, route, delay, show, ...props }: PanelProps<T>) {
  const [isOpen, setOpen] = useState(!stored(`closed ${title}`));
  const path = `${pathOf(props.catalog.id, props.message.id)}/${route}`;
  const { stamp } = useContext(ConnectionContext);
  const { value, fault } = useLoaded<T>(isOpen ? path : undefined, { delay, stamp });
  const onToggle = ({ currentTarget: { open } }: { currentTarget: HTMLDetailsElement }) => {
    store(`closed ${title}`, open ? undefined : 'yes');
    setOpen(open);
  };
  return (
    <details open={isOpen} onToggle={onToggle}>
      <summary>{title}</summary>
      {value ? (
        show({ ...props, value })
      ) : fault && fault.code !== 'gone' ? (
        <Trouble fault={fault} />
      ) : (
        <p class="muted">{fault ? 'Not available.' : 'Looking…'}</p>
      )}
    </details>
  );
}
