ALTER TABLE turnaways ADD limited_by text CHECK (limited_by IN ('covers', 'seats', 'tables'));
