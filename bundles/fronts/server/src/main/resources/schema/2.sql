-- What is in the bin refers to its deletion, and goes for good with that row.
CREATE TABLE deletion (
  id TEXT PRIMARY KEY,
  time INTEGER NOT NULL,
  description TEXT NOT NULL
) STRICT;

ALTER TABLE scenario ADD COLUMN deletion TEXT REFERENCES deletion ON DELETE CASCADE;
ALTER TABLE job ADD COLUMN deletion TEXT REFERENCES deletion ON DELETE CASCADE;
CREATE INDEX scenario_by_deletion ON scenario (deletion) WHERE deletion IS NOT NULL;
CREATE INDEX job_by_deletion ON job (deletion) WHERE deletion IS NOT NULL;

-- No foreign keys: a version keeps its place in the history when earlier ones are deleted for good.
ALTER TABLE scenario ADD COLUMN network TEXT NOT NULL DEFAULT '';
ALTER TABLE scenario ADD COLUMN version INTEGER NOT NULL DEFAULT 1;
ALTER TABLE scenario ADD COLUMN parent TEXT;
UPDATE scenario SET network = id;
CREATE UNIQUE INDEX scenario_by_network ON scenario (network, version);

CREATE TABLE person (
  id TEXT PRIMARY KEY,
  name TEXT NOT NULL,
  digest TEXT NOT NULL UNIQUE, -- SHA-256 of the token.
  issued INTEGER NOT NULL,
  revoked INTEGER
) STRICT;
