-- The highest number that a version of each network has had, so that none is given again after a deletion for good.
CREATE TABLE network (
  id TEXT PRIMARY KEY,
  last_version INTEGER NOT NULL
) STRICT;

INSERT INTO network SELECT network, max(version) FROM scenario GROUP BY network;

CREATE TRIGGER count_version AFTER INSERT ON scenario BEGIN
  INSERT OR REPLACE INTO network VALUES (new.network, new.version);
END;

CREATE TRIGGER forget_network AFTER DELETE ON scenario
WHEN NOT EXISTS (SELECT 1 FROM scenario WHERE network = old.network) BEGIN
  DELETE FROM network WHERE id = old.network;
END;
