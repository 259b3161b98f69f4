import { type ReactNode, useEffect, useRef } from 'react';

/** Takes the focus when it changes, so keyboards and screen readers start from what is new. */
export function Headline({ children }: { children: string }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    scrollTo(0, 0);
    heading.current?.focus({ preventScroll: true });
  }, [children]);
  return (
    <h2 className="headline" tabIndex={-1} ref={heading}>
      {children}
    </h2>
  );
}
