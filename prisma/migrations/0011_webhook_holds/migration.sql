ALTER TABLE webhook_endpoints
  ADD COLUMN disabled_at TIMESTAMPTZ(3),
  ADD COLUMN held_until TIMESTAMPTZ(3);
