import { Lexer, type MarkedToken, type Token } from 'marked';
import { Fragment, memo, type ReactNode } from 'react';

const SAFE_LINK = /^(https?:\/\/|mailto:|tel:)/i;

/**
 * A seller's text, with paragraphs, lists, emphasis and links. It becomes elements and never HTML,
 * so all else, HTML included, shows as it was typed.
 */
export const Markdown = memo(function Markdown({ text }: { text: string }): ReactNode {
  return <div className="prose">{drawText(text)}</div>;
});

function drawText(text: string): ReactNode {
  try {
    return drawAll(new Lexer({ gfm: true, breaks: true }).lex(text));
  } catch {
    // Thousands of nested lists overflow the parser's stack.
    return <p dir="auto">{text}</p>;
  }
}

function drawAll(tokens: Token[]): ReactNode {
  return tokens.map((token, at) => <Fragment key={at}>{draw(token as MarkedToken)}</Fragment>);
}

function draw(token: MarkedToken): ReactNode {
  switch (token.type) {
    case 'paragraph':
      return <p dir="auto">{drawAll(token.tokens)}</p>;
    case 'heading':
      return (
        <p dir="auto">
          <b>{drawAll(token.tokens)}</b>
        </p>
      );
    case 'list': {
      const items = token.items.map((item, at) => <li key={at}>{drawAll(item.tokens)}</li>);
      return token.ordered ? (
        <ol dir="auto" start={token.start || 1}>
          {items}
        </ol>
      ) : (
        <ul dir="auto">{items}</ul>
      );
    }
    case 'strong':
      return <b>{drawAll(token.tokens)}</b>;
    case 'em':
      return <i>{drawAll(token.tokens)}</i>;
    case 'link':
      if (!SAFE_LINK.test(token.href)) return token.raw;
      return (
        <a href={token.href} target="_blank" rel="noopener noreferrer">
          {drawAll(token.tokens)}
        </a>
      );
    case 'text':
      return token.tokens ? drawAll(token.tokens) : token.text;
    case 'escape':
      return token.text;
    case 'br':
      return <br />;
    case 'space':
      return null;
    default:
      return <span className="as-typed">{token.raw}</span>;
  }
}
