ALTER TABLE bookings
  ADD COLUMN wishes text,
  ADD COLUMN guest_confirmed_at timestamptz(3),
  ADD COLUMN change_request jsonb;

CREATE TABLE ratings (
  booking_id uuid PRIMARY KEY REFERENCES bookings ON DELETE CASCADE ON UPDATE CASCADE,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  overall integer NOT NULL CHECK (overall BETWEEN 1 AND 5),
  food integer CHECK (food BETWEEN 1 AND 5),
  service integer CHECK (service BETWEEN 1 AND 5),
  ambience integer CHECK (ambience BETWEEN 1 AND 5),
  value integer CHECK (value BETWEEN 1 AND 5),
  comment text,
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX ratings_restaurant_id_idx ON ratings (restaurant_id);

CREATE TABLE rating_opt_outs (
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  contact text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  PRIMARY KEY (restaurant_id, contact)
);
