import type { FailureDirection, PieceSummary } from '@gearcheck/contracts';
import type { InspectionPlan } from '@gearcheck/standing';

/** From the "<key>:<direction>" that records and pieces store. */
export function nameFailure(stored: string, plan: InspectionPlan): PieceSummary['firstFailures'][number] {
  const [key, direction] = stored.split(':') as [string, FailureDirection];
  const { name, feature } = plan.find((item) => item.key === key) ?? {};
  return { key, name, feature, direction };
}
