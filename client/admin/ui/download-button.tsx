import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';

export function DownloadButton(link: { href: string; children: string }): ReactNode {
  return (
    <Button
      component="a"
      download
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      {...link}
    />
  );
}
