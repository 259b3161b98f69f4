import { Button, type ButtonProps } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { type ReactNode, useRef } from 'react';

interface Props extends ButtonProps {
  /** Rendered only while it is open, so that its fields start afresh each time. */
  dialog: (close: () => void) => ReactNode;
  'aria-label'?: string;
}

export function DialogButton({ dialog, ...button }: Props): ReactNode {
  const [isOpen, { open, close }] = useDisclosure();
  // Mantine hands the focus back only from a dialog that stays mounted.
  const ref = useRef<HTMLButtonElement>(null);
  const leave = () => {
    close();
    ref.current?.focus();
  };
  return (
    <>
      <Button {...button} ref={ref} onClick={open} />
      {isOpen && dialog(leave)}
    </>
  );
}
