CREATE TABLE control_limits (
  id uuid PRIMARY KEY,
  revision_id uuid NOT NULL REFERENCES revisions (id),
  key text NOT NULL,
  position integer NOT NULL,
  variant text NOT NULL,
  operation text NOT NULL,
  tolerance text NOT NULL,
  subgroup_size integer NOT NULL,
  machine text,
  centre numeric NOT NULL,
  sigma_within numeric NOT NULL CHECK (sigma_within > 0),
  first_at timestamptz(3) NOT NULL,
  last_at timestamptz(3) NOT NULL,
  basis jsonb NOT NULL,
  readings jsonb NOT NULL,
  reason text NOT NULL,
  author_id uuid NOT NULL REFERENCES users (id),
  fixed_at timestamptz(3) NOT NULL
);
CREATE INDEX control_limits_revision ON control_limits (revision_id, key);

CREATE TABLE control_limit_endings (
  limits_id uuid PRIMARY KEY REFERENCES control_limits (id),
  kind text NOT NULL CHECK (kind IN ('replaced', 'withdrawn')),
  reason text NOT NULL,
  author_id uuid NOT NULL REFERENCES users (id),
  at timestamptz(3) NOT NULL
);

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON control_limits EXECUTE FUNCTION refuse_change();
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON control_limit_endings EXECUTE FUNCTION refuse_change();
