import { type ComponentProps, type ReactNode, useId } from 'react';
import { flushSync } from 'react-dom';

interface FieldProps extends Pick<
  ComponentProps<'input'>,
  'autoComplete' | 'inputMode' | 'autoCapitalize' | 'maxLength' | 'required'
> {
  label: string;
  hint?: string;
  value: string;
  mistake?: string;
  isMultiline?: boolean;
  onChange(value: string): void;
}

export function Field(props: FieldProps): ReactNode {
  const { label, hint, mistake, isMultiline, onChange, ...attributes } = props;
  const id = useId();
  const Control = isMultiline ? 'textarea' : 'input';
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {hint && <small id={`${id}-hint`}>{hint}</small>}
      <Control
        {...attributes}
        id={id}
        dir="auto"
        aria-invalid={Boolean(mistake)}
        aria-describedby={mistake ? `${id}-mistake` : hint && `${id}-hint`}
        onChange={(event) => onChange(event.target.value)}
      />
      {mistake && (
        <p className="mistake" id={`${id}-mistake`} role="alert">
          {mistake}
        </p>
      )}
    </div>
  );
}

interface FormProps {
  className?: string;
  onSubmit(): void;
  children: ReactNode;
}

/** Leaves the checking to its fields, and moves to the first that finds a mistake. */
export function Form({ className = 'stack', onSubmit, children }: FormProps): ReactNode {
  return (
    <form
      className={className}
      noValidate
      onSubmit={(event) => {
        const form = event.currentTarget;
        event.preventDefault();
        flushSync(onSubmit);
        form.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
      }}
    >
      {children}
    </form>
  );
}
