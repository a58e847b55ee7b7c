import {
  type InputError,
  type Member,
  type Plan,
  planFor,
  type PlantTables,
  type SpecificationObject,
} from '@gearcheck/tolerance';
import { type Attempt, attempt } from '@gearcheck/tolerance/core';

export interface Subject {
  spec: SpecificationObject;
  member?: string;
}

/** A plan, and the chosen member with its name. */
export interface Planned {
  plan: Plan;
  name: string;
  member: Member;
}

/** A joint's shaft is measured more often than its hub. */
const firstMember = ({ members }: Plan): string | undefined =>
  'shaft' in members ? 'shaft' : Object.keys(members)[0];

const plans = new WeakMap<SpecificationObject, { tables?: PlantTables; made: Attempt<Plan> }>();

/** A specification is planned once, so that typing elsewhere redraws no sketch. */
export function plannedOf(
  { spec, member: wanted }: Subject,
  tables?: PlantTables,
): { planned?: Planned; error?: InputError } {
  const known = plans.get(spec);
  const made = known && known.tables === tables ? known.made : attempt(() => planFor(spec, tables));
  plans.set(spec, { tables, made });
  const { value: plan, error } = made;
  const name = plan && (wanted && Object.hasOwn(plan.members, wanted) ? wanted : firstMember(plan));
  const member = name && plan.members[name];
  return member ? { planned: { plan, name, member } } : { error };
}
