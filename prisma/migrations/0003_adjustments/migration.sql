CREATE TABLE adjustments (
  id uuid PRIMARY KEY,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  position integer NOT NULL,
  days jsonb NOT NULL,
  hours jsonb NOT NULL,
  scope jsonb NOT NULL,
  effect jsonb NOT NULL,
  reason text,
  lifts uuid[] NOT NULL DEFAULT '{}',
  created_by text NOT NULL,
  created_at timestamptz(3) NOT NULL
);
CREATE INDEX adjustments_restaurant_id_idx ON adjustments (restaurant_id);

CREATE TABLE inventory_changes (
  id uuid PRIMARY KEY,
  position serial,
  restaurant_id uuid NOT NULL REFERENCES restaurants ON DELETE CASCADE ON UPDATE CASCADE,
  diff jsonb NOT NULL,
  is_undo boolean NOT NULL,
  undone boolean NOT NULL DEFAULT false,
  made_by text NOT NULL,
  made_at timestamptz(3) NOT NULL
);
CREATE INDEX inventory_changes_restaurant_id_position_idx ON inventory_changes (restaurant_id, position);

-- Ranges and one-off places keep their ids, which posted buttons and API clients hold. Of caps with
-- hours of one length the lowest counted, so it comes last.
INSERT INTO adjustments (id, restaurant_id, position, days, hours, scope, effect, created_by, created_at)
SELECT coalesce(old.id, gen_random_uuid()), r.id,
  row_number() OVER (PARTITION BY r.id ORDER BY old.turn, old.rank, old.created_at, old.days::text),
  coalesce(old.days, '{"kind": "span", "first": "2000-01-01", "last": null, "weekdays": []}'),
  CASE WHEN old.start_minute IS NULL THEN '{"kind": "all"}'
    ELSE jsonb_build_object('kind', 'between', 'start', old.start_minute, 'end', old.end_minute) END,
  '{"kind": "everything"}', old.effect, coalesce(old.created_by, 'system'), coalesce(old.created_at, r.created_at)
FROM restaurants r JOIN (
  SELECT id, restaurant_id, 1 AS turn, start_minute AS rank,
    jsonb_build_object('kind', 'dates', 'dates', dates) AS days, start_minute, end_minute,
    jsonb_build_object('kind', 'dated-range', 'every', every_minutes,
      'maxSize', max_size, 'maxParties', max_parties) AS effect,
    NULL AS created_by, NULL::timestamptz AS created_at
  FROM inventory_ranges WHERE dates <> '{}'
  UNION ALL
  SELECT id, restaurant_id, 2, 0, jsonb_build_object('kind', 'dates', 'dates', ARRAY[day]),
    minute % 1440, minute % 1440 + 15,
    jsonb_build_object('kind', 'add-places', 'maxSize', max_size, 'maxParties', max_parties),
    created_by, created_at
  FROM extra_places
  UNION ALL
  SELECT NULL, restaurant_id, 3, -covers, NULL,
    CASE WHEN end_minute - start_minute < 1440 THEN start_minute END, end_minute,
    jsonb_build_object('kind', 'cap-covers', 'covers', covers), NULL, NULL
  FROM cover_caps
  UNION ALL
  -- Days in a row become one adjustment.
  SELECT NULL, restaurant_id, 4, 0,
    jsonb_build_object('kind', 'dates', 'dates', array_agg(day ORDER BY day)), NULL, NULL,
    jsonb_build_object('kind', CASE kind WHEN 'closed' THEN 'close' ELSE 'pause' END), NULL, NULL
  FROM (
    SELECT *, day - row_number() OVER (PARTITION BY restaurant_id, kind ORDER BY day)::int AS run
    FROM day_marks
  ) marks GROUP BY restaurant_id, kind, run
  UNION ALL
  SELECT NULL, id, 5, 0, NULL, NULL, NULL, '{"kind": "pause"}', NULL, NULL FROM restaurants WHERE paused
) old ON old.restaurant_id = r.id;

DELETE FROM inventory_ranges WHERE dates <> '{}';
ALTER TABLE inventory_ranges DROP COLUMN dates;
ALTER TABLE restaurants DROP COLUMN paused;
DROP TABLE extra_places, day_marks, cover_caps;

CREATE TRIGGER touch_restaurant AFTER INSERT OR UPDATE OR DELETE ON adjustments FOR EACH ROW
  EXECUTE FUNCTION touch_restaurant();
