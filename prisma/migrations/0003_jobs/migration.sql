-- For the sweep, which looks across all restaurants for what the clock has made due.
CREATE INDEX bookings_open_idx ON bookings (starts_at)
  WHERE status IN ('pending', 'confirmed', 'seated');
CREATE INDEX waitlist_entries_waiting_idx ON waitlist_entries (restaurant_id)
  WHERE status = 'waiting';
