ALTER TABLE auctions
  DROP CONSTRAINT auctions_format_check,
  ADD CHECK (format IN ('queue', 'draw', 'walk-in')),
  ADD COLUMN stays_open BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN pay_within_seconds DOUBLE PRECISION CHECK (pay_within_seconds > 0),
  ADD COLUMN offline_grace_seconds DOUBLE PRECISION CHECK (offline_grace_seconds > 0),
  ADD COLUMN checkout JSONB,
  ADD COLUMN how_to_pay JSONB,
  ADD COLUMN follows_id UUID REFERENCES auctions ON UPDATE CASCADE ON DELETE SET NULL;
-- What an auction has left goes on sale once.
CREATE UNIQUE INDEX auctions_follows_id_key ON auctions (follows_id);

ALTER TABLE bidders ADD COLUMN email TEXT, ADD COLUMN answers JSONB;
-- One place for each address.
CREATE UNIQUE INDEX bidders_email_auction_id_key ON bidders (email, auction_id);

ALTER TABLE join_links ADD COLUMN asks_who BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE orders (
  id UUID PRIMARY KEY REFERENCES allocations ON UPDATE CASCADE ON DELETE CASCADE,
  auction_id UUID NOT NULL REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  bidder_id UUID NOT NULL REFERENCES bidders ON UPDATE CASCADE ON DELETE CASCADE,
  number INTEGER NOT NULL,
  reference TEXT NOT NULL,
  items TEXT[],
  price BIGINT NOT NULL CHECK (price >= 0),
  payment TEXT NOT NULL CHECK (payment IN ('due', 'paid', 'void')),
  due_at TIMESTAMPTZ(3),
  settled_at TIMESTAMPTZ(3),
  reason TEXT,
  CONSTRAINT settled_unless_due CHECK ((payment = 'due') = (settled_at IS NULL))
);
CREATE UNIQUE INDEX orders_auction_id_number_key ON orders (auction_id, number);
CREATE INDEX orders_bidder_id_number_idx ON orders (bidder_id, number);
CREATE INDEX orders_payment_due_at_idx ON orders (payment, due_at);

-- Nothing is known of the payment for earlier purchases, so they are due, with no deadline.
INSERT INTO orders (id, auction_id, bidder_id, number, reference, items, price, payment, settled_at)
SELECT offer_id, auction_id, bidder_id, number, upper(left(auction_id::text, 6)) || '-' || number,
  items, price, CASE WHEN price > 0 THEN 'due' ELSE 'paid' END, CASE WHEN price = 0 THEN at END
FROM (
  SELECT *, row_number() OVER (PARTITION BY auction_id ORDER BY turn) AS number
  FROM allocations WHERE cardinality(items) > 0
) AS purchases;

CREATE TRIGGER void_for_good BEFORE UPDATE ON orders
  FOR EACH ROW WHEN (OLD.payment = 'void' AND NEW.payment <> 'void') EXECUTE FUNCTION refuse_change();
CREATE TRIGGER kept_with_auction BEFORE DELETE ON orders
  FOR EACH ROW WHEN (pg_trigger_depth() = 0) EXECUTE FUNCTION refuse_change();

CREATE TABLE presences (
  bidder_id UUID NOT NULL,
  server_id UUID NOT NULL,
  until TIMESTAMPTZ(3) NOT NULL,
  PRIMARY KEY (bidder_id, server_id)
);

CREATE TABLE sign_ups (
  id UUID PRIMARY KEY,
  link_id UUID NOT NULL REFERENCES join_links ON UPDATE CASCADE ON DELETE CASCADE,
  name TEXT,
  email TEXT NOT NULL,
  created_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX sign_ups_link_id_email_key ON sign_ups (link_id, email);

CREATE TABLE spare_tokens (
  token_hash TEXT PRIMARY KEY,
  bidder_id UUID REFERENCES bidders ON UPDATE CASCADE ON DELETE CASCADE,
  invitation_hash TEXT,
  sign_up_id UUID REFERENCES sign_ups ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE INDEX spare_tokens_bidder_id_idx ON spare_tokens (bidder_id);
CREATE INDEX spare_tokens_sign_up_id_idx ON spare_tokens (sign_up_id);

CREATE TABLE mails (
  id UUID PRIMARY KEY DEFAULT gen_random_uuid(),
  seq BIGSERIAL NOT NULL,
  auction_id UUID NOT NULL REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  bidder_id UUID REFERENCES bidders ON UPDATE CASCADE ON DELETE CASCADE,
  sign_up_id UUID REFERENCES sign_ups ON UPDATE CASCADE ON DELETE CASCADE,
  kind TEXT NOT NULL,
  about TEXT NOT NULL,
  mailbox TEXT,
  status TEXT NOT NULL DEFAULT 'queued'
    CHECK (status IN ('queued', 'sent', 'outbox', 'failed', 'dropped')),
  address TEXT,
  subject TEXT,
  attempts INTEGER NOT NULL DEFAULT 0,
  last_attempt_at TIMESTAMPTZ(3),
  last_result TEXT,
  send_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE UNIQUE INDEX mails_bidder_id_kind_about_key ON mails (bidder_id, kind, about);
CREATE INDEX mails_auction_id_seq_idx ON mails (auction_id, seq);
CREATE INDEX mails_mailbox_send_at_idx ON mails (mailbox, send_at);
CREATE INDEX mails_sign_up_id_idx ON mails (sign_up_id);
