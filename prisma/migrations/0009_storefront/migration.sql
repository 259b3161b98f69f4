CREATE TABLE pictures (
  id UUID PRIMARY KEY,
  source_hash TEXT NOT NULL,
  small BYTEA NOT NULL,
  large BYTEA NOT NULL,
  kept_until TIMESTAMPTZ(3) NOT NULL
);
CREATE UNIQUE INDEX pictures_source_hash_key ON pictures (source_hash);

CREATE TABLE storefronts (
  auction_id UUID PRIMARY KEY REFERENCES auctions ON UPDATE CASCADE ON DELETE CASCADE,
  version INTEGER NOT NULL DEFAULT 1,
  saved_at TIMESTAMPTZ(3),
  saved_market_id UUID,
  name TEXT,
  logo_id UUID REFERENCES pictures ON UPDATE CASCADE ON DELETE RESTRICT,
  colour TEXT,
  introduction TEXT,
  contact TEXT
);
CREATE INDEX storefronts_logo_id_idx ON storefronts (logo_id);
CREATE INDEX storefronts_saved_at_idx ON storefronts (saved_at);

CREATE TABLE storefront_items (
  auction_id UUID NOT NULL REFERENCES storefronts ON UPDATE CASCADE ON DELETE CASCADE,
  item_id TEXT NOT NULL,
  description TEXT,
  group_name TEXT,
  picture_id UUID REFERENCES pictures ON UPDATE CASCADE ON DELETE RESTRICT,
  PRIMARY KEY (auction_id, item_id)
);
CREATE INDEX storefront_items_picture_id_idx ON storefront_items (picture_id);
