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
