import { type ReactNode, useEffect, useState } from 'react';
import { Frame } from '../ui/frame.js';
import { Notice } from '../ui/notice.js';
import { post } from '../ui/post.js';

/** Starts a fresh demo auction, and goes to this visitor's place in it. */
export function DemoPage(): ReactNode {
  const [problem, setProblem] = useState<string>();
  useEffect(() => {
    post<{ token: string }>('demo', {}).then(
      ({ token }) => location.replace(`/b?demo#${token}`),
      (error: Error) => setProblem(error.message),
    );
  }, []);

  return (
    <Frame>
      {problem ? (
        <Notice icon="cross" tone="quiet" title="The demo did not start">
          {problem}
        </Notice>
      ) : (
        <Notice icon="spinner" title="Setting up a sale for you…" />
      )}
    </Frame>
  );
}
