-- Locks that jobs hold while they wait for Slack or a mail server. Unlogged, so that taking one
-- waits for no disk.
CREATE UNLOGGED TABLE job_locks (
  name text PRIMARY KEY,
  holder uuid NOT NULL,
  expires_at timestamptz(3) NOT NULL
);

-- When to look at a restaurant for work that the clock has made due. A change adds a row and never
-- updates one, so it waits for no sweep, and a sweep deletes only the rows whose changes it can see.
CREATE TABLE sweeps (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  restaurant_id uuid NOT NULL,
  due_at timestamptz(3) NOT NULL
);
CREATE INDEX sweeps_due_at_idx ON sweeps (due_at);
CREATE INDEX sweeps_restaurant_id_idx ON sweeps (restaurant_id);

CREATE FUNCTION sweep_changed() RETURNS trigger LANGUAGE plpgsql
SET search_path FROM CURRENT AS $$
BEGIN
  INSERT INTO sweeps (restaurant_id, due_at)
  SELECT DISTINCT restaurant_id, timestamptz 'epoch' FROM changed;
  RETURN NULL;
END $$;

CREATE FUNCTION sweep_restaurant() RETURNS trigger LANGUAGE plpgsql
SET search_path FROM CURRENT AS $$
BEGIN
  INSERT INTO sweeps (restaurant_id, due_at) VALUES (NEW.id, 'epoch');
  RETURN NULL;
END $$;

CREATE TRIGGER sweep_inserted AFTER INSERT ON bookings REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION sweep_changed();
CREATE TRIGGER sweep_updated AFTER UPDATE ON bookings REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION sweep_changed();
CREATE TRIGGER sweep_inserted AFTER INSERT ON waitlist_entries REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION sweep_changed();
CREATE TRIGGER sweep_updated AFTER UPDATE ON waitlist_entries REFERENCING NEW TABLE AS changed
  FOR EACH STATEMENT EXECUTE FUNCTION sweep_changed();
-- Every change of set-up updates the restaurant's row.
CREATE TRIGGER sweep_restaurant AFTER UPDATE ON restaurants
  FOR EACH ROW EXECUTE FUNCTION sweep_restaurant();

INSERT INTO sweeps (restaurant_id, due_at) SELECT id, 'epoch' FROM restaurants;

-- Nothing looks through all restaurants' bookings any more.
DROP INDEX bookings_open_idx;
