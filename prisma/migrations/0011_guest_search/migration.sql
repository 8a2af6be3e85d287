-- A profile is found by the start of any word of its name, or by the end of its phone number.
CREATE INDEX guests_word_1_idx ON guests (restaurant_id, (split_part(search_name, ' ', 1) COLLATE "C"))
  WHERE split_part(search_name, ' ', 1) <> '';
CREATE INDEX guests_word_2_idx ON guests (restaurant_id, (split_part(search_name, ' ', 2) COLLATE "C"))
  WHERE split_part(search_name, ' ', 2) <> '';
CREATE INDEX guests_word_3_idx ON guests (restaurant_id, (split_part(search_name, ' ', 3) COLLATE "C"))
  WHERE split_part(search_name, ' ', 3) <> '';
CREATE INDEX guests_long_name_idx ON guests (restaurant_id, created_at)
  WHERE split_part(search_name, ' ', 4) <> '';
-- With "phone IS NOT NULL", a plan made while the book is empty would read all of this index to
-- find one whole number.
CREATE INDEX guests_phone_end_idx ON guests (restaurant_id, (reverse(phone) COLLATE "C"))
  WHERE reverse(phone) <> '';

-- It held whole names, and no search used it.
DROP INDEX guests_name_idx;
