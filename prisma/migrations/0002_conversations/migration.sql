ALTER TABLE bookings ADD COLUMN expected_at timestamptz(3);

CREATE TABLE conversations (
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  key text NOT NULL,
  memory jsonb NOT NULL,
  updated_at timestamptz(3) NOT NULL,
  PRIMARY KEY (restaurant_id, key)
);

-- Finds the booking that a thread in the feed is about.
CREATE INDEX feed_cards_channel_id_ts_idx ON feed_cards (channel_id, ts);
