import { cylindricalScreenMessages } from '@gearcheck/messages/screens/cylindrical';
import type { FamilyView } from '../family-view';
import { CylindricalForm } from './cylindrical-form';
import { GearSketch } from './gear-sketch';

export const cylindricalView: FamilyView = {
  labels: cylindricalScreenMessages,
  Form: CylindricalForm,
  Figures: GearSketch,
};
