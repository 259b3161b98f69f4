import { type ReactNode, useId, useState } from 'react';
import type { PublicAuction } from '../../../src/bidder/index.js';
import { bundleName } from '../../shared/bundle-name.js';
import { isolate } from '../../shared/isolate.js';
import { Icon } from '../ui/icon.js';
import { LongList } from '../ui/long-list.js';
import { BundlePicker } from './bundle-picker.js';
import { type Draft, readValue, type Values } from './use-values.js';

export const KINDS: Record<Draft['kind'], { label: string; meaning: string }> = {
  additive: { label: 'Any items', meaning: 'You could use one of each, and their values add up.' },
  unitDemand: { label: 'Just one', meaning: 'You want only one of these items.' },
  bids: { label: 'A bundle', meaning: 'You want one of these bundles, and only if it is whole.' },
};

interface EditorProps {
  auction: PublicAuction;
  values: Values;
}

export function ValuesEditor({ auction, values }: EditorProps): ReactNode {
  const { draft, setDraft } = values;
  return (
    <div className="stack">
      <div className="segments" role="radiogroup" aria-label="What you want">
        {(Object.keys(KINDS) as Draft['kind'][]).map((kind) => (
          <label key={kind}>
            <input
              type="radio"
              name="kind"
              checked={draft.kind === kind}
              onChange={() => setDraft({ ...draft, kind })}
            />
            {KINDS[kind].label}
          </label>
        ))}
      </div>
      <p className="muted small">{KINDS[draft.kind].meaning}</p>
      {draft.kind === 'bids' ? (
        <BundleValues {...{ auction, values }} />
      ) : (
        <ItemValues {...{ auction, values }} />
      )}
    </div>
  );
}

function ItemValues({ auction, values: { draft, setDraft } }: EditorProps): ReactNode {
  return (
    <LongList noun="values" rows={auction.items} textOf={({ name }) => name}>
      {({ id, name }) => (
        <ValueRow
          key={id}
          auction={auction}
          name={isolate(name)}
          text={draft.singles.find(({ items }) => items[0] === id)?.text ?? ''}
          onChange={(text) => {
            const others = draft.singles.filter(({ items }) => items[0] !== id);
            setDraft({ ...draft, singles: [...others, { items: [id], text }] });
          }}
        />
      )}
    </LongList>
  );
}

function BundleValues({ auction, values: { draft, setDraft } }: EditorProps): ReactNode {
  const { bundles } = draft;
  const [picked, setPicked] = useState<string[] | undefined>(bundles.length ? undefined : []);
  const setBundles = (next: Draft['bundles']): void => setDraft({ ...draft, bundles: next });

  return (
    <>
      <ul className="rows">
        {bundles.map(({ items, text }, index) => {
          const name = bundleName(items, auction.items);
          return (
            <ValueRow
              key={index}
              {...{ auction, name, text }}
              onChange={(typed) => setBundles(bundles.with(index, { items, text: typed }))}
            >
              <button
                className="plain"
                type="button"
                aria-label={`Remove ${name}`}
                onClick={() => setBundles(bundles.toSpliced(index, 1))}
              >
                <Icon name="cross" />
              </button>
            </ValueRow>
          );
        })}
      </ul>
      {picked && <BundlePicker auction={auction} bundle={picked} onChange={setPicked} />}
      <button
        type="button"
        onClick={() => {
          if (picked?.length) setBundles([...bundles, { items: picked, text: '' }]);
          setPicked(picked ? undefined : []);
        }}
      >
        {!picked ? 'Add a bundle' : picked.length ? 'Give this bundle a value' : 'Cancel'}
      </button>
    </>
  );
}

interface ValueRowProps {
  auction: PublicAuction;
  name: string;
  text: string;
  onChange(text: string): void;
  children?: ReactNode;
}

function ValueRow({ auction, name, text, onChange, children }: ValueRowProps): ReactNode {
  const id = useId();
  const { mistake } = readValue(text, auction.decimals);
  return (
    <li className="row">
      <label className="grow" htmlFor={id}>
        {name}
      </label>
      <input
        id={id}
        className="amount"
        inputMode="decimal"
        autoComplete="off"
        placeholder={auction.currency ?? 'Amount'}
        value={text}
        aria-invalid={Boolean(mistake)}
        aria-describedby={mistake && `${id}-mistake`}
        onChange={(event) => onChange(event.target.value)}
      />
      {children}
      {mistake && (
        <p className="mistake" id={`${id}-mistake`}>
          {mistake}
        </p>
      )}
    </li>
  );
}
