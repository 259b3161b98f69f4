import { Button, FileButton } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { useNavigate, useParams } from 'react-router';
import { newKey } from '../../forms/form-values';
import { PageHeader } from '../../ui/page-header';
import { sampleSetQuery } from '../sample-sets';
import { FileDrop } from './file-drop';
import { UploadReview } from './upload-review';

/** Makes sample sets from a file or, under a set's own address, a new version of that set. */
export default function UploadPage(): ReactNode {
  const { id } = useParams();
  const navigate = useNavigate();
  const set = useQuery({ ...sampleSetQuery(id ?? ''), enabled: id !== undefined });
  const [chosen, setChosen] = useState<{ file: File; key: string }>();
  const resetPicker = useRef<() => void>(null);
  const choose = (file: File | null): void => {
    if (file) setChosen({ file, key: newKey() });
    // Otherwise choosing the same file again, once mended, would go unnoticed.
    resetPicker.current?.();
  };
  return (
    <>
      <PageHeader
        title={id ? 'Upload a new version' : 'Upload samples'}
        back={
          id
            ? { to: `/samples/${id}`, label: set.data?.name ?? 'Back' }
            : { to: '/samples', label: 'Samples' }
        }
        description="Past bids, orders, survey answers or last time's prices. The amounts are kept; the bidders' names are not."
      >
        {chosen && (
          <FileButton onChange={choose} resetRef={resetPicker}>
            {(props) => (
              <Button variant="default" {...props}>
                Choose another file
              </Button>
            )}
          </FileButton>
        )}
      </PageHeader>
      {chosen ? (
        <UploadReview
          key={chosen.key}
          file={chosen.file}
          sampleSetId={id}
          onPriceList={(priceFile) =>
            navigate(id ? `/samples/${id}/prices` : '/markets/prices', { state: { priceFile } })
          }
        />
      ) : (
        <FileDrop onChoose={choose} />
      )}
    </>
  );
}
