-- An imported booking gets its reminder only where the manager asked for that at the import.
ALTER TABLE bookings ADD COLUMN import_reminder boolean NOT NULL DEFAULT false;
