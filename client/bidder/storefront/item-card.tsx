import { type ReactNode, useState } from 'react';
import type { ShownItem } from '../../../src/protocol/storefront.js';
import { Markdown } from '../../shared/markdown.js';
import { Icon } from '../ui/icon.js';

/** A longer description starts folded. */
const SHORT_DESCRIPTION = 120;

interface ItemCardProps {
  item: ShownItem;
  /** Keeps the cards alike where only some have a picture. */
  hasPictureFrame: boolean;
  /** The price and the buttons. */
  children?: ReactNode;
}

export function ItemCard({ item, hasPictureFrame, children }: ItemCardProps): ReactNode {
  const { name, description, picture, left } = item;
  const [isOpen, setIsOpen] = useState(false);
  const isLong = description && (description.length > SHORT_DESCRIPTION || /\n/.test(description));
  const toggle = { 'aria-expanded': isOpen, onClick: () => setIsOpen(!isOpen) };

  return (
    <li className={['item', isOpen && 'open', !left && 'gone'].filter(Boolean).join(' ')}>
      {picture ? (
        <button className="picture" aria-label={`Larger picture of ${name}`} {...toggle}>
          <img src={isOpen ? picture.large : picture.small} alt="" loading="lazy" />
        </button>
      ) : (
        hasPictureFrame && (
          <span className="picture">
            <Icon name="box" />
          </span>
        )
      )}
      <div className="about">
        <h3>
          <bdi>{name}</bdi>
        </h3>
        <small>{left ? `${left.toLocaleString()} left` : 'Sold out'}</small>
        {description && (
          <div className={isLong && !isOpen ? 'description folded' : 'description'}>
            <Markdown text={description} />
          </div>
        )}
        {isLong && (
          <button className="link" {...toggle}>
            {isOpen ? 'Less' : 'More'} <span className="unseen">about {name}</span>
          </button>
        )}
      </div>
      {children}
    </li>
  );
}
