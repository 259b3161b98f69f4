ALTER TABLE rehearsals
  ADD COLUMN format TEXT CHECK (format IN ('queue', 'draw', 'walk-in')),
  ADD COLUMN think_time DOUBLE PRECISION,
  ADD COLUMN crowd_spread DOUBLE PRECISION;
