-- Every market that is stored so far was checked, and is priced, by engine 1.
ALTER TABLE auction_markets ADD COLUMN engine TEXT NOT NULL DEFAULT '1';
ALTER TABLE auction_markets ALTER COLUMN engine DROP DEFAULT;

ALTER TABLE auctions
  ADD COLUMN format TEXT NOT NULL DEFAULT 'queue',
  ADD COLUMN down_ms DOUBLE PRECISION NOT NULL DEFAULT 0;
UPDATE auctions SET down_ms = (tally ->> 'downMs')::float8, tally = tally - 'downMs';

-- A server of version 0.1.0 that is still running knows nothing of engine versions, and could
-- misprice an auction. It always writes this key, so it can no longer change one.
ALTER TABLE auctions ADD CONSTRAINT written_by_an_upgraded_server CHECK (tally -> 'downMs' IS NULL);

-- A bidder's turns are numbered, and no two have the same number.
ALTER TABLE bidders ADD COLUMN turns INTEGER NOT NULL DEFAULT 0;
UPDATE bidders SET turns = 1 WHERE id IN (SELECT bidder_id FROM offers);
ALTER TABLE offers ADD COLUMN visit INTEGER NOT NULL DEFAULT 1;
CREATE UNIQUE INDEX offers_bidder_id_visit_key ON offers (bidder_id, visit);
CREATE INDEX allocations_bidder_id_turn_idx ON allocations (bidder_id, turn);
DROP INDEX offers_bidder_id_key, allocations_bidder_id_key;

ALTER TABLE join_links ADD COLUMN seq INTEGER NOT NULL DEFAULT 0;
