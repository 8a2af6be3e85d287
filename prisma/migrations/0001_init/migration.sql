CREATE EXTENSION IF NOT EXISTS btree_gist WITH SCHEMA public;

CREATE TABLE restaurants (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  workspace_id text NOT NULL,
  name text NOT NULL CHECK (name <> ''),
  settings jsonb NOT NULL,
  slug text NOT NULL UNIQUE,
  channel_ids text[] NOT NULL DEFAULT '{}',
  feed_channel_id text,
  manager_ids text[] NOT NULL DEFAULT '{}',
  staff_ids text[] NOT NULL DEFAULT '{}',
  paused boolean NOT NULL DEFAULT false,
  revision uuid NOT NULL DEFAULT gen_random_uuid(),
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX restaurants_workspace_id_idx ON restaurants (workspace_id);

CREATE TABLE restaurant_choices (
  workspace_id text NOT NULL,
  user_id text NOT NULL,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  PRIMARY KEY (workspace_id, user_id)
);

CREATE TABLE inventory_ranges (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  start_minute integer NOT NULL CHECK (start_minute BETWEEN 0 AND 1425 AND start_minute % 15 = 0),
  end_minute integer NOT NULL CHECK (end_minute BETWEEN 0 AND 1440 AND end_minute % 15 = 0),
  every_minutes integer NOT NULL CHECK (every_minutes IN (15, 30, 60)),
  max_size integer NOT NULL CHECK (max_size > 0),
  max_parties integer NOT NULL CHECK (max_parties > 0),
  weekdays integer[] NOT NULL DEFAULT '{}' CHECK (weekdays <@ ARRAY[1, 2, 3, 4, 5, 6, 7]),
  dates text[] NOT NULL DEFAULT '{}',
  CHECK (start_minute <> end_minute),
  CHECK (weekdays = '{}' OR dates = '{}')
);
CREATE INDEX inventory_ranges_restaurant_id_idx ON inventory_ranges (restaurant_id);

CREATE TABLE extra_places (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  day date NOT NULL,
  minute integer NOT NULL CHECK (minute BETWEEN 0 AND 2879 AND minute % 15 = 0),
  max_size integer NOT NULL CHECK (max_size > 0),
  max_parties integer NOT NULL CHECK (max_parties > 0),
  created_by text NOT NULL,
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX extra_places_restaurant_id_idx ON extra_places (restaurant_id);

CREATE TABLE day_marks (
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  day date NOT NULL,
  kind text NOT NULL CHECK (kind IN ('closed', 'paused')),
  PRIMARY KEY (restaurant_id, day, kind)
);

CREATE TABLE cover_caps (
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  start_minute integer NOT NULL CHECK (start_minute BETWEEN 0 AND 1439),
  end_minute integer NOT NULL CHECK (end_minute BETWEEN 0 AND 1440),
  covers integer NOT NULL CHECK (covers > 0),
  PRIMARY KEY (restaurant_id, start_minute, end_minute)
);

CREATE TABLE dining_tables (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL CHECK (name <> ''),
  seats integer NOT NULL CHECK (seats > 0),
  min_party integer NOT NULL DEFAULT 1,
  area text,
  join_group text,
  walk_in_only boolean NOT NULL DEFAULT false,
  removed boolean NOT NULL DEFAULT false,
  CHECK (min_party BETWEEN 1 AND seats)
);
CREATE INDEX dining_tables_restaurant_id_idx ON dining_tables (restaurant_id);
CREATE UNIQUE INDEX dining_tables_name_key ON dining_tables (restaurant_id, lower(name))
  WHERE NOT removed;

CREATE TABLE table_blocks (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  table_id uuid NOT NULL REFERENCES dining_tables ON DELETE CASCADE ON UPDATE CASCADE,
  starts_at timestamptz(3) NOT NULL,
  ends_at timestamptz(3) NOT NULL,
  created_by text NOT NULL,
  CHECK (ends_at > starts_at)
);
CREATE INDEX table_blocks_restaurant_id_idx ON table_blocks (restaurant_id);

CREATE TABLE guests (
  id uuid PRIMARY KEY,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL,
  search_name text NOT NULL,
  phone text,
  email text,
  allergies text,
  tags text[] NOT NULL DEFAULT '{}',
  notes text,
  erased boolean NOT NULL DEFAULT false,
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX guests_phone_idx ON guests (restaurant_id, phone) WHERE phone IS NOT NULL;
CREATE INDEX guests_email_idx ON guests (restaurant_id, email) WHERE email IS NOT NULL;

CREATE TABLE bookings (
  id uuid PRIMARY KEY,
  workspace_id text NOT NULL,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  code text NOT NULL CHECK (code ~ '^[A-Z]{4}-[0-9]{5}$'),
  guest_id uuid REFERENCES guests ON DELETE RESTRICT ON UPDATE CASCADE,
  name text NOT NULL CHECK (name <> ''),
  phone text,
  email text,
  size integer NOT NULL CHECK (size > 0),
  day date NOT NULL,
  minute integer NOT NULL CHECK (minute BETWEEN 0 AND 2879),
  starts_at timestamptz(3) NOT NULL,
  ends_at timestamptz(3) NOT NULL,
  custom_stay boolean NOT NULL,
  status text NOT NULL
    CHECK (status IN ('pending', 'confirmed', 'seated', 'completed', 'cancelled', 'no-show')),
  source text NOT NULL CHECK (source IN ('slack', 'walk-in', 'api', 'web', 'import')),
  notes text,
  occasion text,
  area_wish text,
  table_ids uuid[] NOT NULL DEFAULT '{}',
  pinned boolean NOT NULL,
  cancelled_by text CHECK (cancelled_by IN ('guest', 'restaurant', 'system')),
  cancel_reason text,
  seated_at timestamptz(3),
  lapses_at timestamptz(3),
  guest_token text,
  import_key text,
  version integer NOT NULL CHECK (version > 0),
  created_by text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  CHECK (ends_at > starts_at),
  CHECK ((status = 'cancelled') = (cancelled_by IS NOT NULL))
);
CREATE UNIQUE INDEX bookings_workspace_id_code_key ON bookings (workspace_id, code);
CREATE INDEX bookings_restaurant_id_day_minute_idx ON bookings (restaurant_id, day, minute);
CREATE INDEX bookings_guest_id_idx ON bookings (guest_id);
CREATE UNIQUE INDEX bookings_guest_token_key ON bookings (guest_token)
  WHERE guest_token IS NOT NULL;
CREATE UNIQUE INDEX bookings_import_key_key ON bookings (restaurant_id, import_key)
  WHERE import_key IS NOT NULL;
CREATE INDEX bookings_pending_idx ON bookings (restaurant_id) WHERE status = 'pending';

CREATE TABLE table_holds (
  booking_id uuid NOT NULL REFERENCES bookings ON DELETE CASCADE ON UPDATE CASCADE,
  table_id uuid NOT NULL REFERENCES dining_tables ON DELETE CASCADE ON UPDATE CASCADE,
  starts_at timestamptz(3) NOT NULL,
  ends_at timestamptz(3) NOT NULL,
  PRIMARY KEY (booking_id, table_id),
  CONSTRAINT one_party_per_table
    EXCLUDE USING gist (table_id WITH =, tstzrange(starts_at, ends_at) WITH &&)
);

CREATE TABLE history_entries (
  booking_id uuid NOT NULL REFERENCES bookings ON DELETE CASCADE ON UPDATE CASCADE,
  version integer NOT NULL,
  action text NOT NULL,
  made_by text NOT NULL,
  made_at timestamptz(3) NOT NULL,
  before jsonb NOT NULL,
  after jsonb NOT NULL,
  PRIMARY KEY (booking_id, version)
);

CREATE TABLE waitlist_entries (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  position serial,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  name text NOT NULL,
  phone text,
  email text,
  size integer NOT NULL CHECK (size > 0),
  day date NOT NULL,
  minute integer NOT NULL CHECK (minute BETWEEN 0 AND 2879),
  notes text,
  allergies text,
  walk_in boolean NOT NULL DEFAULT false,
  status text NOT NULL DEFAULT 'waiting'
    CHECK (status IN ('waiting', 'booked', 'removed', 'lapsed')),
  booking_id uuid,
  offered_at timestamptz(3),
  lapses_at timestamptz(3) NOT NULL,
  created_by text NOT NULL,
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX waitlist_entries_restaurant_id_day_idx ON waitlist_entries (restaurant_id, day);

CREATE TABLE turnaways (
  id bigserial PRIMARY KEY,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  day date NOT NULL,
  minute integer NOT NULL,
  size integer NOT NULL,
  code integer NOT NULL,
  limited_by text CHECK (limited_by IN ('covers', 'seats', 'tables')),
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX turnaways_restaurant_id_day_idx ON turnaways (restaurant_id, day);

CREATE TABLE request_keys (
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  key text NOT NULL,
  fingerprint text,
  outcome jsonb NOT NULL,
  created_at timestamptz(3) NOT NULL,
  PRIMARY KEY (restaurant_id, key)
);
CREATE INDEX request_keys_created_at_idx ON request_keys (created_at);

CREATE TABLE api_keys (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  hash text NOT NULL UNIQUE,
  hint text NOT NULL,
  created_by text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  revoked_at timestamptz(3)
);
CREATE INDEX api_keys_restaurant_id_idx ON api_keys (restaurant_id);

CREATE TABLE rate_limits (
  key text PRIMARY KEY,
  hits integer NOT NULL,
  reset_at timestamptz(3) NOT NULL
);

CREATE TABLE feed_cards (
  booking_id uuid PRIMARY KEY,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  channel_id text NOT NULL,
  ts text NOT NULL
);

CREATE TABLE notices (
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  key text NOT NULL,
  created_at timestamptz(3) NOT NULL,
  PRIMARY KEY (restaurant_id, key)
);
CREATE INDEX notices_created_at_idx ON notices (created_at);

-- Holds follow bookings by trigger, so that no statement, ours or typed by hand, gets past the
-- exclusion constraint. All of a statement's BEFORE triggers run ahead of its AFTER triggers,
-- which lets one statement swap two parties' tables.
CREATE FUNCTION release_tables() RETURNS trigger LANGUAGE plpgsql
SET search_path FROM CURRENT AS $$
BEGIN
  DELETE FROM table_holds WHERE booking_id = OLD.id;
  RETURN NEW;
END $$;

CREATE FUNCTION hold_tables() RETURNS trigger LANGUAGE plpgsql
SET search_path FROM CURRENT AS $$
BEGIN
  INSERT INTO table_holds SELECT NEW.id, unnest(NEW.table_ids), NEW.starts_at, NEW.ends_at;
  RETURN NULL;
END $$;

CREATE TRIGGER release_tables BEFORE UPDATE ON bookings FOR EACH ROW
  WHEN (OLD.table_ids <> '{}') EXECUTE FUNCTION release_tables();
CREATE TRIGGER hold_tables AFTER INSERT OR UPDATE ON bookings FOR EACH ROW
  WHEN (NEW.table_ids <> '{}' AND NEW.status IN ('pending', 'confirmed', 'seated'))
  EXECUTE FUNCTION hold_tables();

-- Processes cache a restaurant's set-up under its revision. It is random, not a count, so that a
-- change which was rolled back never shares a revision with one that was kept.
CREATE FUNCTION new_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.revision := gen_random_uuid();
  RETURN NEW;
END $$;

CREATE FUNCTION touch_restaurant() RETURNS trigger LANGUAGE plpgsql
SET search_path FROM CURRENT AS $$
BEGIN
  UPDATE restaurants SET revision = revision
  WHERE id = coalesce(NEW.restaurant_id, OLD.restaurant_id);
  RETURN NULL;
END $$;

CREATE TRIGGER new_revision BEFORE UPDATE ON restaurants FOR EACH ROW
  EXECUTE FUNCTION new_revision();
CREATE TRIGGER touch_restaurant AFTER INSERT OR UPDATE OR DELETE ON inventory_ranges FOR EACH ROW
  EXECUTE FUNCTION touch_restaurant();
CREATE TRIGGER touch_restaurant AFTER INSERT OR UPDATE OR DELETE ON extra_places FOR EACH ROW
  EXECUTE FUNCTION touch_restaurant();
CREATE TRIGGER touch_restaurant AFTER INSERT OR UPDATE OR DELETE ON day_marks FOR EACH ROW
  EXECUTE FUNCTION touch_restaurant();
CREATE TRIGGER touch_restaurant AFTER INSERT OR UPDATE OR DELETE ON cover_caps FOR EACH ROW
  EXECUTE FUNCTION touch_restaurant();
CREATE TRIGGER touch_restaurant AFTER INSERT OR UPDATE OR DELETE ON dining_tables FOR EACH ROW
  EXECUTE FUNCTION touch_restaurant();
CREATE TRIGGER touch_restaurant AFTER INSERT OR UPDATE OR DELETE ON table_blocks FOR EACH ROW
  EXECUTE FUNCTION touch_restaurant();

-- A name as it is searched: lower case, without accents, words one space apart. Each Chinese
-- character and Korean syllable is a word, since those names are written without spaces. Letter
-- case is spelled out, because lower() depends on the server's locale and an index must not.
CREATE FUNCTION name_key(typed text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE AS $$
DECLARE
  folded text COLLATE "C" := lower(typed COLLATE "C");
BEGIN
  -- Every write of a booking comes here several times, and most names need no more.
  IF folded ~ '^[a-z0-9]+(?: [a-z0-9]+)*$' THEN
    RETURN folded;
  END IF;
  folded := regexp_replace(lower(normalize(folded, NFKD)),
    '[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f\u02bb\u02bc\u2018\u2019''`]', '', 'g');
  IF folded ~ '^[a-z0-9]+(?: [a-z0-9]+)*$' THEN
    RETURN folded;
  END IF;
  IF octet_length(folded) > length(folded) THEN
    folded := regexp_replace(folded, '[\u3400-\u9fff]|[\u1100-\u115f][\u1160-\u11ff]*', ' \& ', 'g');
    folded := translate(folded,
      'ØøŁłĐđÐðĦħıƏΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣςΤΥΦΧΨΩАБВГДЕЖЗИКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЂЄЅІЈЉЊЋЏҐӘҒҚҢӨҰҮҺԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔՕՖ',
      'oollddddhhiəαβγδεζηθικλμνξοπρσστυφχψωабвгдежзиклмнопрстуфхцчшщъыьэюяђєѕіјљњћџґәғқңөұүһաբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփքօֆ');
    folded := replace(replace(replace(folded, 'ß', 'ss'), 'Æ', 'ae'), 'æ', 'ae');
    folded := replace(replace(replace(replace(folded, 'Œ', 'oe'), 'œ', 'oe'), 'Þ', 'th'), 'þ', 'th');
  END IF;
  RETURN btrim(regexp_replace(folded,
    '[\x01-\x2f\x3a-\x60\x7b-\xbf\u05be\u060c\u2000-\u206f\u3000-\u3004\u3008-\u3020\u30fb]+', ' ', 'g'));
END $$;

-- One index for each of a name's first three words, in order of time, so that a search reads one
-- page of matches and stops, however common the name. A trigram index would have to collect and
-- sort them all. The whole name is in each, to check a search's other words without the table.
CREATE INDEX bookings_word_1_idx ON bookings (restaurant_id,
  (split_part(name_key(name), ' ', 1) COLLATE "C"), starts_at, id, (name_key(name) COLLATE "C"))
  INCLUDE (name);
CREATE INDEX bookings_word_2_idx ON bookings (restaurant_id,
  (split_part(name_key(name), ' ', 2) COLLATE "C"), starts_at, id, (name_key(name) COLLATE "C"))
  INCLUDE (name) WHERE split_part(name_key(name), ' ', 2) <> '';
CREATE INDEX bookings_word_3_idx ON bookings (restaurant_id,
  (split_part(name_key(name), ' ', 3) COLLATE "C"), starts_at, id, (name_key(name) COLLATE "C"))
  INCLUDE (name) WHERE split_part(name_key(name), ' ', 3) <> '';
CREATE INDEX bookings_long_name_idx ON bookings (restaurant_id,
  starts_at, id, (name_key(name) COLLATE "C"))
  INCLUDE (name) WHERE split_part(name_key(name), ' ', 4) <> '';

-- Reversed, so that a number's last digits are a prefix.
CREATE INDEX bookings_phone_idx ON bookings (restaurant_id, (reverse(phone) COLLATE "C"))
  WHERE phone IS NOT NULL;
CREATE INDEX bookings_email_idx ON bookings (restaurant_id, email COLLATE "C")
  WHERE email IS NOT NULL;

CREATE INDEX guests_name_idx ON guests (restaurant_id, search_name COLLATE "C") WHERE NOT erased;

-- Finds the bookings that once belonged to a guest, for merging and erasing.
CREATE INDEX history_entries_guest_idx ON history_entries ((before ->> 'guestId'))
  WHERE before ->> 'guestId' IS NOT NULL;

-- For the sweep, which looks across all restaurants for what the clock has made due.
CREATE INDEX bookings_open_idx ON bookings (starts_at)
  WHERE status IN ('pending', 'confirmed', 'seated');
CREATE INDEX waitlist_entries_waiting_idx ON waitlist_entries (restaurant_id)
  WHERE status = 'waiting';
