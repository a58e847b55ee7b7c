import type { FamilyView } from '../family-view';
import { CylindricalForm } from './cylindrical-form';
import { GearSketch } from './gear-sketch';

export const cylindricalView: FamilyView = { Form: CylindricalForm, Figures: GearSketch };
