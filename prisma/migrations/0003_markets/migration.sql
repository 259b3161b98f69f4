CREATE TABLE "sample_sets" (
  "id" UUID PRIMARY KEY,
  "name" TEXT NOT NULL,
  "version" INTEGER NOT NULL,
  "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "sample_set_versions" (
  "sample_set_id" UUID NOT NULL REFERENCES "sample_sets" ON DELETE CASCADE ON UPDATE CASCADE,
  "version" INTEGER NOT NULL,
  "source" TEXT NOT NULL,
  "samples" TEXT NOT NULL,
  "count" INTEGER NOT NULL,
  "random" BOOLEAN NOT NULL,
  "decimals" INTEGER NOT NULL,
  "items" TEXT[],
  "bundle_count" INTEGER NOT NULL,
  "histograms" TEXT NOT NULL,
  "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
  PRIMARY KEY ("sample_set_id", "version")
);

CREATE FUNCTION refuse_sample_set_edit() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'a version of a sample set never changes; add a new version';
END;
$$;

CREATE TRIGGER "sample_set_versions_never_change" BEFORE UPDATE ON "sample_set_versions"
  FOR EACH ROW EXECUTE FUNCTION refuse_sample_set_edit();

CREATE TABLE "markets" (
  "id" UUID PRIMARY KEY,
  "name" TEXT NOT NULL,
  "spec" TEXT NOT NULL,
  "policy" TEXT NOT NULL,
  "item_count" INTEGER NOT NULL,
  "expected_bidders" INTEGER NOT NULL,
  "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE TABLE "sample_set_uses" (
  "market_id" UUID NOT NULL REFERENCES "markets" ON DELETE CASCADE ON UPDATE CASCADE,
  "sample_set_id" UUID NOT NULL REFERENCES "sample_sets" ON DELETE RESTRICT ON UPDATE CASCADE,
  PRIMARY KEY ("market_id", "sample_set_id")
);

CREATE INDEX "sample_set_uses_sample_set_id_idx" ON "sample_set_uses" ("sample_set_id");

CREATE TYPE "rehearsal_status" AS ENUM ('queued', 'running', 'done', 'failed', 'cancelled');

CREATE TABLE "rehearsals" (
  "id" UUID PRIMARY KEY,
  "market_id" UUID NOT NULL REFERENCES "markets" ON DELETE CASCADE ON UPDATE CASCADE,
  "spec" TEXT NOT NULL,
  "policies" TEXT NOT NULL,
  "runs" INTEGER NOT NULL,
  "holdout" DOUBLE PRECISION,
  "status" "rehearsal_status" NOT NULL DEFAULT 'queued',
  "progress" DOUBLE PRECISION NOT NULL DEFAULT 0,
  "reports" TEXT,
  "error" TEXT,
  "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP
);

CREATE INDEX "rehearsals_market_id_created_at_idx" ON "rehearsals" ("market_id", "created_at");
