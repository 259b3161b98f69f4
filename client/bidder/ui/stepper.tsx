import { type ReactNode, useRef, useState } from 'react';
import { plainDigits } from './digits.js';
import { Icon } from './icon.js';

interface StepperProps {
  /** Of the item. */
  name: string;
  units: number;
  most: number;
  onChange(units: number): void;
}

/** An "Add" button, which becomes a count that can be raised, lowered or typed. */
export function Stepper({ name, units, most, onChange }: StepperProps): ReactNode {
  const add = useRef<HTMLButtonElement>(null);
  // While the field is empty or zero, the count stands: the next digit is probably on its way.
  const [unfinished, setUnfinished] = useState<string>();
  const isFull = units >= most;

  const type = (text: string): void => {
    const typed = Number(plainDigits(text).replace(/\D/g, ''));
    setUnfinished(typed ? undefined : text);
    if (typed) onChange(Math.min(typed, Math.max(most, units)));
  };
  const finish = (): void => {
    if (unfinished !== undefined && plainDigits(unfinished).trim() === '0') onChange(0);
    setUnfinished(undefined);
  };
  const remove = (): void => {
    if (units === 1) add.current?.focus();
    onChange(units - 1);
  };
  return (
    <span className={units ? 'stepper' : 'stepper empty'}>
      {units > 0 && (
        <>
          <button type="button" aria-label={`Remove one ${name}`} onClick={remove}>
            <Icon name="minus" />
          </button>
          <input
            aria-label={`Units of ${name}`}
            inputMode="numeric"
            autoComplete="off"
            value={unfinished ?? units}
            onFocus={(event) => event.target.select()}
            onChange={(event) => type(event.target.value)}
            onBlur={finish}
          />
        </>
      )}
      {/* Not `disabled`, which would drop the focus on the last unit. */}
      <button
        type="button"
        ref={add}
        aria-label={`Add one ${name}`}
        aria-disabled={isFull}
        onClick={() => isFull || onChange(units + 1)}
      >
        {units ? <Icon name="plus" /> : 'Add'}
      </button>
    </span>
  );
}
