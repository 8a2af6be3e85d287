CREATE TABLE floor_plans (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  position integer NOT NULL,
  name text NOT NULL CHECK (name <> ''),
  aspect double precision NOT NULL CHECK (aspect > 0),
  table_size integer NOT NULL CHECK (table_size BETWEEN 1 AND 100),
  picture bytea,
  picture_hash text,
  CHECK ((picture IS NULL) = (picture_hash IS NULL))
);
CREATE INDEX floor_plans_restaurant_id_idx ON floor_plans (restaurant_id);

CREATE TABLE table_spots (
  table_id uuid PRIMARY KEY REFERENCES dining_tables ON DELETE CASCADE ON UPDATE CASCADE,
  plan_id uuid NOT NULL REFERENCES floor_plans ON DELETE CASCADE ON UPDATE CASCADE,
  x double precision NOT NULL CHECK (x BETWEEN 0 AND 1),
  y double precision NOT NULL CHECK (y BETWEEN 0 AND 1)
);
CREATE INDEX table_spots_plan_id_idx ON table_spots (plan_id);

CREATE TABLE floor_plan_links (
  hash text PRIMARY KEY,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  created_by text NOT NULL,
  by_admin boolean NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
CREATE INDEX floor_plan_links_restaurant_id_idx ON floor_plan_links (restaurant_id);
