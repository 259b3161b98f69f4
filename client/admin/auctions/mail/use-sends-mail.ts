import { useQuery } from '@tanstack/react-query';
import { api, unwrap } from '../../api/client';
import { countOf } from '../../ui/wording';

/** False where mail goes to the outbox, and undefined until the server has said. */
export function useSendsMail(): boolean | undefined {
  return useQuery({
    queryKey: ['mail'],
    queryFn: () => unwrap(api.GET('/api/v1/mail')),
    staleTime: 60_000,
  }).data?.sends;
}

/** What to tell a seller who has just caused some mails. */
export function useMailedNotice(): (count: number) => string {
  const fate = useSendsMail() === false ? 'put in the outbox, under Mail' : 'on the way';
  return (count) => `${countOf(count, 'mail')} ${fate}`;
}
