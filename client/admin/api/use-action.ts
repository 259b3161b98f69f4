import { notifications } from '@mantine/notifications';
import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { queryClient } from './query-client';

interface ActionOptions<Result> {
  /** Shown for a moment once the action has worked. */
  done?: string;
  onSuccess?: (result: Result) => void;
  /** The caller shows the error itself, beside its form. */
  inlineError?: boolean;
}

export function notify(message: string, color: 'green' | 'red' = 'green'): void {
  notifications.show({
    message,
    color,
    autoClose: color === 'red' ? 12_000 : 3000,
    closeButtonProps: { 'aria-label': 'Dismiss' },
  });
}

/** A change on the server. It reports its outcome, and refreshes whatever is on the screen. */
export function useAction<Result, Input = void>(
  act: (input: Input) => Promise<Result>,
  { done, onSuccess, inlineError }: ActionOptions<Result> = {},
): UseMutationResult<Result, Error, Input> {
  return useMutation({
    mutationFn: act,
    onSuccess: async (result) => {
      if (done) notify(done);
      onSuccess?.(result);
      await queryClient.invalidateQueries();
    },
    onError: (error) => {
      if (!inlineError) notify(error.message, 'red');
    },
  });
}
