/** The list of messages. Only the rows in view exist, and only two pages of them are loaded. */
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { CatalogInfo, Message, Page } from '../../api';
import { inLanguageOf } from '../parts/languages';
import { counted, Trouble } from '../parts/notice';
import { type Address, linkTo } from '../state/address';
import { pathOf, queryOf } from '../state/client';
import { ConnectionContext } from '../state/connection';
import type { Drafts } from '../state/drafts';
import { useLoaded } from '../state/loaded';

/** In pixels, as in list.css. */
const ROW_HEIGHT = 60;
const PAGE_SIZE = 100;
const SPARE_ROWS = 10;

interface Props {
  readonly catalog: CatalogInfo;
  readonly address: Address;
  readonly drafts: Drafts;
  /** The index of the open message, to keep in view. */
  readonly current: number | undefined;
}

export function Rows({ catalog, address, drafts, current }: Props) {
  const { stamp } = useContext(ConnectionContext);
  const box = useRef<HTMLDivElement>(null);
  const [top, setTop] = useState(0);
  const inView = Math.ceil(innerHeight / ROW_HEIGHT);
  const first = Math.max(0, Math.floor((top + inView / 2) / PAGE_SIZE - 0.5));
  const pathAt = (page: number) =>
    `${pathOf(catalog.id)}/messages${queryOf({ q: address.q, filter: address.filter, offset: page * PAGE_SIZE })}`;
  // As the view moves on, one of the two pages stays where it is.
  const even = useLoaded<Page>(pathAt(first + (first % 2)), {
    stamp,
    delay: address.q && top === 0 ? 80 : 0,
  });
  const odd = useLoaded<Page>(
    (even.value?.total ?? 0) > PAGE_SIZE ? pathAt(first + 1 - (first % 2)) : undefined,
    { stamp },
  );
  const total = even.value?.total;
  const messageAt = (index: number) =>
    [even, odd].find(({ path }) => path === pathAt(Math.floor(index / PAGE_SIZE)))?.value?.messages[
      index % PAGE_SIZE
    ];

  useEffect(() => {
    const view = box.current;
    if (!view || current === undefined || total === undefined) return;
    const offset = current * ROW_HEIGHT - view.scrollTop;
    if (offset < 0 || offset > view.clientHeight - ROW_HEIGHT)
      view.scrollTop = current * ROW_HEIGHT - view.clientHeight / 3;
  }, [current, total === undefined]);

  const from = Math.max(0, top - SPARE_ROWS);
  const indexes = Array.from(
    { length: Math.max(0, Math.min(total ?? 0, top + inView + SPARE_ROWS) - from) },
    (_, at) => from + at,
  );
  return (
    <>
      <div
        class="rows"
        ref={box}
        onScroll={(event) => setTop(Math.floor(event.currentTarget.scrollTop / ROW_HEIGHT))}
      >
        {even.fault && !/^(?:gone|no-token)$/.test(even.fault.code) && <Trouble fault={even.fault} />}
        {total === 0 && (
          <p class="empty muted">{address.q ? 'No message matches.' : 'There is nothing here.'}</p>
        )}
        <ul style={{ height: `${(total ?? 0) * ROW_HEIGHT}px` }}>
          {indexes.map((index) => {
            const message = messageAt(index);
            return (
              <li
                key={index}
                style={{ top: `${index * ROW_HEIGHT}px` }}
                aria-posinset={index + 1}
                aria-setsize={total}
              >
                {message && (
                  <Row
                    message={message}
                    catalog={catalog}
                    address={address}
                    isUnsaved={!!drafts.get(message.id)}
                  />
                )}
              </li>
            );
          })}
        </ul>
      </div>
      <p class="tally muted" role="status">
        {total === undefined ? (even.fault ? '' : 'Loading…') : counted(total, 'message')}
      </p>
    </>
  );
}

function Row({
  message,
  catalog,
  address,
  isUnsaved,
}: Omit<Props, 'drafts' | 'current'> & { message: Message; isUnsaved: boolean }) {
  const { id, state, sources, fields, findings, kind, context } = message;
  const text = (kind === 'list' ? fields : fields.slice(0, 1))
    .map((field) => field.text)
    .filter(Boolean)
    .join(', ');
  const [tone, label] = isUnsaved
    ? ['accent', 'Unsaved']
    : findings.length > 0
      ? ['error', 'Problem']
      : state === 'fuzzy'
        ? ['warning', 'Review']
        : [];
  return (
    <a
      class={`row ${state}`}
      aria-current={id === address.message ? 'true' : undefined}
      {...linkTo({ ...address, message: id })}
    >
      <span class="source" dir="auto">
        {kind === 'list' ? sources.join(', ') : sources[0]}
        {context && <code class="muted"> {context}</code>}
      </span>
      {text ? (
        <span class="text" {...inLanguageOf(catalog)}>
          {text}
        </span>
      ) : (
        <span class="text none">Not translated</span>
      )}
      {label && <span class={`badge ${tone}`}>{label}</span>}
    </a>
  );
}
