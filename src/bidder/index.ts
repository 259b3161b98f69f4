/** `sibyl/bidder`: take part in an auction from Node or a browser. */
export { Bidder, type BidderView, type Connection } from './bidder.js';
export { BidderError } from './bidder-error.js';
export type { ValuationSpec } from '../engine/market/spec.js';
export type {
  Allocation,
  BidderState,
  Checkout,
  CheckoutReply,
  Offer,
  OrderState,
  PricedBundle,
  Progress,
  PublicAuction,
} from '../protocol/bidder.js';
