import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { type ReactNode, useRef, useState } from 'react';

export interface MenuAction {
  label: string;
  color?: string;
  /** For one that acts at once. */
  onClick?: () => void;
  /** For one that asks first. */
  dialog?: (close: () => void) => ReactNode;
}

/** What can be done with a row, where that is too much for a row of buttons. */
export function ActionMenu({ of, actions }: { of: string; actions: MenuAction[] }): ReactNode {
  const [chosen, setChosen] = useState<MenuAction>();
  const ref = useRef<HTMLButtonElement>(null);
  const close = () => {
    setChosen(undefined);
    ref.current?.focus();
  };
  return (
    <>
      <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <ActionIcon ref={ref} variant="subtle" color="gray" aria-label={`Actions for ${of}`}>
            <IconDots size={18} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {actions.map((action) => (
            <Menu.Item
              key={action.label}
              c={action.color && `var(--mantine-color-${action.color}-text)`}
              onClick={action.onClick ?? (() => setChosen(action))}
            >
              {action.label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      {chosen?.dialog?.(close)}
    </>
  );
}
