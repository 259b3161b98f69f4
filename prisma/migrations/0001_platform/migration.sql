CREATE TYPE role AS ENUM ('viewer', 'operator', 'owner');

CREATE TABLE accounts (
  id UUID PRIMARY KEY,
  username TEXT NOT NULL UNIQUE,
  role role NOT NULL,
  password_hash TEXT,
  created_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE sessions (
  token_hash TEXT PRIMARY KEY,
  account_id UUID NOT NULL REFERENCES accounts ON DELETE CASCADE ON UPDATE CASCADE,
  may_reset_password BOOLEAN NOT NULL,
  expires_at TIMESTAMPTZ(3) NOT NULL
);

CREATE TABLE sign_in_links (
  token_hash TEXT PRIMARY KEY,
  account_id UUID NOT NULL REFERENCES accounts ON DELETE CASCADE ON UPDATE CASCADE,
  expires_at TIMESTAMPTZ(3) NOT NULL
);

CREATE TABLE api_tokens (
  id UUID PRIMARY KEY,
  name TEXT NOT NULL,
  role role NOT NULL,
  token_hash TEXT NOT NULL UNIQUE,
  created_by TEXT NOT NULL,
  created_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  last_used_at TIMESTAMPTZ(3)
);

CREATE TABLE sign_in_attempts (
  key TEXT PRIMARY KEY,
  points INTEGER NOT NULL,
  expire BIGINT NOT NULL
);

CREATE TABLE idempotent_requests (
  id TEXT PRIMARY KEY,
  fingerprint TEXT NOT NULL,
  reply BYTEA,
  seen_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);
CREATE INDEX ON idempotent_requests (seen_at);

CREATE TABLE socket_io_attachments (
  id BIGSERIAL PRIMARY KEY,
  created_at TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  payload BYTEA NOT NULL
);
