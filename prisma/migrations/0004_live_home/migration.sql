ALTER TABLE restaurants ADD COLUMN home_viewed_until timestamptz(3);

CREATE TABLE home_viewers (
  workspace_id text NOT NULL,
  user_id text NOT NULL,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  state jsonb NOT NULL,
  notice text,
  digest text NOT NULL,
  view_hash text,
  used_at timestamptz(3) NOT NULL,
  drawn_at timestamptz(3) NOT NULL,
  PRIMARY KEY (workspace_id, user_id)
);
CREATE INDEX home_viewers_restaurant_id_idx ON home_viewers (restaurant_id);
