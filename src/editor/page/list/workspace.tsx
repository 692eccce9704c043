import { useContext, useEffect, useState } from 'preact/hooks';
import type { CatalogInfo, Message, Page } from '../../api';
import { Editor } from '../message/editor';
import { Keys } from '../message/keys';
import { Trouble } from '../parts/notice';
import { Texts } from '../parts/texts';
import { type Address, go, linkTo } from '../state/address';
import { ask, pathOf, queryOf } from '../state/client';
import { ConnectionContext } from '../state/connection';
import { useDrafts } from '../state/drafts';
import { useLoaded } from '../state/loaded';
import { Rows } from './rows';
import { Toolbar } from './toolbar';

export function Workspace({ catalog, address }: { catalog: CatalogInfo; address: Address }) {
  const { stamp } = useContext(ConnectionContext);
  const drafts = useDrafts(catalog.id);
  const { q, filter, message: id } = address;
  const placePath = `${pathOf(catalog.id)}/messages${queryOf({ q, filter, at: id, limit: 1 })}`;
  const place = useLoaded<Page>(id && placePath, { stamp });
  const { value: message, fault } = useLoaded<Message>(id && pathOf(catalog.id, id), { stamp });
  const stranded = id && fault && !message ? drafts.get(id) : undefined;
  const [isAtEnd, setAtEnd] = useState(false);
  useEffect(() => setAtEnd(false), [id, q, filter]);

  /** Asks afresh, as the message may have left the list by being saved. */
  async function move(way: 'next' | 'previous') {
    const to = (await ask<Page>(placePath).catch(() => undefined))?.at;
    if (to?.[way]) go({ ...address, message: to[way] }, 'replaceState');
    else setAtEnd(!!to && way === 'next');
    return !!to?.[way];
  }

  return (
    <main class={id ? 'workspace has-message' : 'workspace'}>
      <section class="list" aria-label="Messages">
        <Toolbar catalog={catalog} address={address} />
        <Rows
          key={`${filter} ${q}`}
          catalog={catalog}
          address={address}
          drafts={drafts}
          current={place.path === placePath ? place.value?.at?.index : undefined}
        />
      </section>
      <div class="detail">
        {id && (
          <a class="back" {...linkTo({ ...address, message: undefined })}>
            ← All messages
          </a>
        )}
        {id && fault && !/^(?:gone|no-token)$/.test(fault.code) && <Trouble fault={fault} />}
        {stranded && (
          <div class="notice warning">
            <p>What you had typed for it:</p>
            <Texts texts={stranded.texts} catalog={catalog} />
          </div>
        )}
        {id && message && (
          <Editor
            key={message.id}
            catalog={catalog}
            message={message}
            drafts={drafts}
            move={move}
            isAtEnd={isAtEnd}
          />
        )}
        {!id && (
          <div class="welcome">
            <h2>Choose a message to translate</h2>
            <p class="muted">Each save goes straight to the project’s file.</p>
            <Keys />
          </div>
        )}
      </div>
    </main>
  );
}
