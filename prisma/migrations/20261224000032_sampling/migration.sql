ALTER TABLE lots
  DROP CONSTRAINT lots_sampling_check,
  ADD CONSTRAINT lots_sampling_check CHECK (sampling IN ('full', 'count', 'aql', 'zero', 'interval')),
  ADD sample_every integer CHECK ((sample_every IS NOT NULL) = (sampling = 'interval')),
  ADD tightened boolean NOT NULL DEFAULT false;
