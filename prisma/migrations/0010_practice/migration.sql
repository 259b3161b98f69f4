ALTER TABLE auctions
  ADD COLUMN assign_values BOOLEAN NOT NULL DEFAULT false,
  ADD COLUMN round INTEGER NOT NULL DEFAULT 1,
  ADD COLUMN first_round_id UUID REFERENCES auctions ON UPDATE CASCADE ON DELETE NO ACTION,
  ADD COLUMN guest_hash TEXT,
  ADD CHECK (practice OR NOT assign_values),
  ADD CHECK ((round = 1) = (first_round_id IS NULL));
-- A round is run again once.
CREATE UNIQUE INDEX auctions_first_round_id_round_key ON auctions (first_round_id, round);

ALTER TABLE bidders
  ADD COLUMN player_id UUID,
  ADD COLUMN simulated BOOLEAN NOT NULL DEFAULT false;

CREATE TABLE dealt_values (
  bidder_id UUID NOT NULL REFERENCES bidders ON UPDATE CASCADE ON DELETE CASCADE,
  market_id UUID NOT NULL REFERENCES auction_markets ON UPDATE CASCADE ON DELETE CASCADE,
  valuation JSONB NOT NULL,
  PRIMARY KEY (market_id, bidder_id)
);
CREATE INDEX dealt_values_bidder_id_idx ON dealt_values (bidder_id);

CREATE TABLE comparisons (
  auction_id UUID PRIMARY KEY REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  result JSONB NOT NULL
);
