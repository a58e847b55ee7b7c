// Importing this teaches `describe` the wording of planning, which the entry screen need not download.
import { sharedMessages } from './shared';
import { bevelMessages } from './shared/bevel/plan';
import { bevelTableMessages } from './shared/bevel/tables';
import { choiceMessages } from './shared/choices';
import { cylindricalAccuracyMessages } from './shared/cylindrical/accuracy';
import { cylindricalPairMessages } from './shared/cylindrical/pair';
import { cylindricalMessages } from './shared/cylindrical/plan';
import { cylindricalTableMessages } from './shared/cylindrical/tables';
import { gearingMessages } from './shared/gearing';
import { din5480Messages } from './shared/spline/din5480';
import { iso4156Messages } from './shared/spline/iso4156';
import { splineMessages } from './shared/spline/plan';
import { splineStandardMessages } from './shared/spline/standards';
import { straightSplineMessages } from './shared/spline/straight';
import { traceMessages } from './shared/traces';
import { wormMessages } from './shared/worm/plan';
import { wormTableMessages } from './shared/worm/tables';
import type { Catalogue } from './translate';

export const PLANNING_CATALOGUES: Catalogue[] = [
  bevelMessages,
  bevelTableMessages,
  choiceMessages,
  cylindricalAccuracyMessages,
  cylindricalPairMessages,
  cylindricalMessages,
  cylindricalTableMessages,
  gearingMessages,
  din5480Messages,
  iso4156Messages,
  splineMessages,
  splineStandardMessages,
  straightSplineMessages,
  traceMessages,
  wormMessages,
  wormTableMessages,
];

Object.assign(sharedMessages, ...PLANNING_CATALOGUES);
