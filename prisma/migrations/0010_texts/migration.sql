ALTER TABLE bookings ADD COLUMN text_consent_by text;

CREATE TABLE texts (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  position serial NOT NULL,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  key text NOT NULL,
  booking_id uuid REFERENCES bookings ON DELETE CASCADE ON UPDATE CASCADE,
  entry_id uuid REFERENCES waitlist_entries ON DELETE CASCADE ON UPDATE CASCADE,
  kind text NOT NULL,
  phone text NOT NULL,
  body text NOT NULL,
  consent_by text,
  status text NOT NULL,
  fault text,
  error_code integer,
  created_at timestamptz(3) NOT NULL
);
CREATE UNIQUE INDEX texts_key_key ON texts (key);
CREATE INDEX texts_phone_idx ON texts (phone);
CREATE INDEX texts_booking_id_idx ON texts (booking_id);
CREATE INDEX texts_entry_id_idx ON texts (entry_id);
CREATE INDEX texts_restaurant_id_created_at_idx ON texts (restaurant_id, created_at);

-- All restaurants text from one number, so an opt-out belongs to none of them.
CREATE TABLE text_opt_outs (
  phone_hash text PRIMARY KEY,
  created_at timestamptz(3) NOT NULL
);
