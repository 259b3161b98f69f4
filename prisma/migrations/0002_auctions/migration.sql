CREATE TABLE auction_markets (
  id UUID PRIMARY KEY,
  text TEXT NOT NULL,
  hash TEXT NOT NULL,
  seed JSONB NOT NULL,
  salt TEXT NOT NULL,
  catalogue JSONB NOT NULL,
  policy TEXT NOT NULL,
  needs_history BOOLEAN NOT NULL,
  warnings TEXT[]
);

CREATE TABLE auctions (
  id UUID PRIMARY KEY,
  name TEXT NOT NULL,
  status TEXT NOT NULL DEFAULT 'draft'
    CHECK (status IN ('draft', 'open', 'paused', 'closed', 'cancelled')),
  market_id UUID NOT NULL REFERENCES auction_markets ON UPDATE CASCADE ON DELETE RESTRICT,
  turn_seconds DOUBLE PRECISION NOT NULL CHECK (turn_seconds > 0),
  queue_order TEXT NOT NULL CHECK (queue_order IN ('first-come', 'fixed', 'random')),
  practice BOOLEAN NOT NULL,
  keeps_lodged_values BOOLEAN NOT NULL,
  schedule JSONB,
  opens_at TIMESTAMPTZ(3),
  closes_at TIMESTAMPTZ(3),
  commitment TEXT,
  reason TEXT,
  remaining INTEGER[] CONSTRAINT stock_never_below_zero CHECK (0 <= ALL (remaining)),
  tally JSONB NOT NULL,
  revenue BIGINT NOT NULL DEFAULT 0,
  seq INTEGER NOT NULL DEFAULT 0,
  notice_seq INTEGER NOT NULL DEFAULT 0,
  last_hash TEXT NOT NULL,
  wake_at TIMESTAMPTZ(3),
  created_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  opened_at TIMESTAMPTZ(3),
  ended_at TIMESTAMPTZ(3),
  CONSTRAINT opened_with_commitment CHECK (status IN ('draft', 'cancelled') OR commitment IS NOT NULL)
);
CREATE UNIQUE INDEX auctions_market_id_key ON auctions (market_id);
CREATE INDEX auctions_status_idx ON auctions (status);
CREATE INDEX auctions_created_at_id_idx ON auctions (created_at, id);

CREATE TABLE bidders (
  id UUID PRIMARY KEY,
  auction_id UUID NOT NULL REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  serial INTEGER NOT NULL,
  segment TEXT NOT NULL,
  name TEXT,
  token_hash TEXT,
  status TEXT NOT NULL DEFAULT 'invited' CHECK (status IN ('invited', 'queued', 'offered', 'done')),
  number INTEGER,
  rank DOUBLE PRECISION,
  valuation JSONB,
  joins INTEGER NOT NULL DEFAULT 0,
  seq INTEGER NOT NULL DEFAULT 0,
  created_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  CONSTRAINT ranked_while_queued CHECK ((status = 'queued') = (rank IS NOT NULL))
);
CREATE UNIQUE INDEX bidders_token_hash_key ON bidders (token_hash);
CREATE INDEX bidders_auction_id_status_number_idx ON bidders (auction_id, status, number);
CREATE INDEX bidders_auction_id_seq_idx ON bidders (auction_id, seq);
CREATE INDEX bidders_auction_id_serial_idx ON bidders (auction_id, serial);

CREATE TABLE join_links (
  id UUID PRIMARY KEY,
  auction_id UUID NOT NULL REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  segment TEXT NOT NULL,
  token_hash TEXT,
  cap INTEGER NOT NULL,
  used INTEGER NOT NULL DEFAULT 0,
  created_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  CONSTRAINT used_within_cap CHECK (used BETWEEN 0 AND cap)
);
CREATE UNIQUE INDEX join_links_token_hash_key ON join_links (token_hash);
CREATE INDEX join_links_auction_id_idx ON join_links (auction_id);

CREATE TABLE offers (
  id UUID PRIMARY KEY,
  auction_id UUID NOT NULL REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  bidder_id UUID NOT NULL REFERENCES bidders ON UPDATE CASCADE ON DELETE CASCADE,
  number INTEGER NOT NULL,
  terms JSONB NOT NULL,
  quoted JSONB NOT NULL,
  made_at TIMESTAMPTZ(3) NOT NULL,
  expires_at TIMESTAMPTZ(3) NOT NULL
);
-- One turn for each bidder.
CREATE UNIQUE INDEX offers_bidder_id_key ON offers (bidder_id);
CREATE UNIQUE INDEX offers_auction_id_number_key ON offers (auction_id, number);

CREATE TABLE allocations (
  -- One allocation for each offer.
  offer_id UUID PRIMARY KEY REFERENCES offers ON UPDATE CASCADE ON DELETE CASCADE,
  auction_id UUID NOT NULL REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  bidder_id UUID NOT NULL REFERENCES bidders ON UPDATE CASCADE ON DELETE CASCADE,
  turn INTEGER NOT NULL,
  items TEXT[],
  price BIGINT NOT NULL CHECK (price >= 0),
  ending TEXT NOT NULL CHECK (ending IN ('chosen', 'auto-buy', 'expired', 'skipped')),
  entry_hash TEXT NOT NULL,
  at TIMESTAMPTZ(3) NOT NULL,
  CONSTRAINT nothing_is_free CHECK (cardinality(items) > 0 OR price = 0),
  CONSTRAINT only_a_choice_buys CHECK (cardinality(items) = 0 OR ending IN ('chosen', 'auto-buy'))
);
CREATE UNIQUE INDEX allocations_bidder_id_key ON allocations (bidder_id);
CREATE UNIQUE INDEX allocations_auction_id_turn_key ON allocations (auction_id, turn);

CREATE TABLE audit_entries (
  auction_id UUID NOT NULL REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  seq INTEGER NOT NULL,
  body TEXT NOT NULL,
  hash TEXT NOT NULL,
  -- Two writers cannot both continue the chain from one entry.
  PRIMARY KEY (auction_id, seq)
);

CREATE TABLE pulse (
  id INTEGER PRIMARY KEY CHECK (id = 1),
  beat_at TIMESTAMPTZ(3) NOT NULL,
  down_ms DOUBLE PRECISION NOT NULL
);
INSERT INTO pulse VALUES (1, now(), 0);

-- The plan is fixed to the index, since one made while the table was small would outlive that.
CREATE FUNCTION check_chain() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off AS $$
DECLARE
  previous TEXT := '';
BEGIN
  IF NEW.seq <> 1 THEN
    SELECT hash INTO previous FROM audit_entries WHERE auction_id = NEW.auction_id AND seq = NEW.seq - 1;
  END IF;
  IF NEW.hash IS DISTINCT FROM encode(sha256(convert_to(previous || NEW.body, 'UTF8')), 'hex') THEN
    RAISE EXCEPTION 'entry % does not continue the chain of its auction', NEW.seq;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER chained AFTER INSERT ON audit_entries FOR EACH ROW EXECUTE FUNCTION check_chain();

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on % is refused: the record of an auction is append-only', TG_OP, TG_TABLE_NAME;
END $$;

-- Rows of the record go only with their auction, and only a practice auction can go.
CREATE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON audit_entries
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR TRUNCATE ON allocations
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE ON auction_markets
  EXECUTE FUNCTION refuse_change();
CREATE TRIGGER kept_with_auction BEFORE DELETE ON audit_entries
  FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER kept_with_auction BEFORE DELETE ON allocations
  FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER kept_with_auction BEFORE DELETE ON offers
  FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER kept_with_auction BEFORE DELETE ON bidders
  FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_change();
CREATE TRIGGER kept_unless_practice BEFORE DELETE ON auctions
  FOR EACH ROW WHEN (NOT OLD.practice) EXECUTE FUNCTION refuse_change();
