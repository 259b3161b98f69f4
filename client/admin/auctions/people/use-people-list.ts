import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { api, unwrap } from '../../api/client';
import { fileBody } from '../../api/file-body';
import { newKey } from '../../forms/form-values';

const read = (file: File) => unwrap(api.POST('/api/v1/people/read', fileBody(file)));

export type Reading = Awaited<ReturnType<typeof read>>;

export interface PeopleList {
  text: string;
  setText: (text: string) => void;
  /** While there is one, it is read in place of the text. */
  file?: File;
  setFile: (file: File | null) => void;
  reading?: Reading;
  /** False while the reading is still that of an earlier list. */
  isCurrent: boolean;
  error: Error | null;
}

/** Names and addresses that are pasted or uploaded, as the server reads them. Nothing is stored. */
export function usePeopleList(): PeopleList {
  const [text, setText] = useState('');
  const [upload, setUpload] = useState<{ key: string; file: File }>();
  const [settled] = useDebouncedValue(text, 250);
  const isEmpty = !upload && settled.trim() === '';
  const query = useQuery({
    queryKey: ['people', upload ? { upload: upload.key } : settled],
    queryFn: () => read(upload?.file ?? new File([settled], 'pasted')),
    enabled: !isEmpty,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  return {
    text,
    setText,
    file: upload?.file,
    setFile: (file) => setUpload(file ? { key: newKey(), file } : undefined),
    reading: isEmpty ? undefined : query.data,
    isCurrent: !query.isPlaceholderData && (upload !== undefined || settled === text),
    error: query.error,
  };
}
