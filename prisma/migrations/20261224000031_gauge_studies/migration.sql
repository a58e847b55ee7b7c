CREATE TABLE gauge_studies (
  id uuid PRIMARY KEY,
  gauge_id uuid NOT NULL REFERENCES gauges,
  kind text NOT NULL CHECK (kind IN ('crossed', 'type1')),
  title text NOT NULL,
  note text NOT NULL,
  unit text NOT NULL,
  tolerance text NOT NULL,
  resolution text,
  measured jsonb NOT NULL,
  spread text NOT NULL,
  bias text,
  tolerance_percent double precision,
  sigmas double precision,
  author_id uuid NOT NULL REFERENCES users,
  recorded_at timestamptz(3) NOT NULL DEFAULT now(),
  voided_by_id uuid REFERENCES users,
  voided_at timestamptz(3),
  void_reason text
);
CREATE INDEX ON gauge_studies (gauge_id, recorded_at);
CREATE TRIGGER never_erased BEFORE DELETE OR TRUNCATE OR UPDATE OF gauge_id, kind, title, note, unit, tolerance,
  resolution, measured, spread, bias, tolerance_percent, sigmas, author_id, recorded_at ON gauge_studies
  EXECUTE FUNCTION refuse_change();
