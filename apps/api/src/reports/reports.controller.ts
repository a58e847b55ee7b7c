import {
  type CapabilityOverview,
  capabilityOverview,
  type CapabilityQuery,
  capabilityQuery,
  type Drift,
  drift,
  type DriftingSize,
  driftingSize,
  identifier,
  type RejectionReport,
  rejectionReport,
  type ReportQuery,
  reportQuery,
  type Statistics,
  statistics,
  type StatisticsQuery,
  statisticsQuery,
} from '@gearcheck/contracts';

import { Controller, Get, Param, Query } from '@nestjs/common';
import { Id, Route } from '../platform/http/route';
import { CapabilityOverviewService } from './capability-overview.service';
import { DriftService } from './drift.service';
import { RejectionsService } from './rejections.service';
import { StatisticsService } from './statistics.service';

@Controller()
export class ReportsController {
  constructor(
    private readonly rejections: RejectionsService,
    private readonly processes: StatisticsService,
    private readonly overviews: CapabilityOverviewService,
    private readonly drifts: DriftService,
  ) {}

  @Get('reports/rejections')
  @Route({
    summary: 'Report the rejected pieces of a period, by default the last 30 days',
    allow: ['manager'],
    answers: rejectionReport,
  })
  report(@Query({ schema: reportQuery }) query: ReportQuery): Promise<RejectionReport> {
    return this.rejections.report(query);
  }

  @Get('revisions/:id/characteristics/:key/statistics')
  @Route({
    summary: 'Compute the charts and capability of a characteristic',
    allow: ['manager', 'engineer'],
    answers: statistics,
  })
  statistics(
    @Id() id: string,
    @Param('key', { schema: identifier }) key: string,
    @Query({ schema: statisticsQuery }) query: StatisticsQuery,
  ): Promise<Statistics> {
    return this.processes.ofCharacteristic(id, key, query);
  }

  @Get('revisions/:id/capability')
  @Route({
    summary: "Rank a revision's characteristics by capability",
    allow: ['manager', 'engineer'],
    answers: capabilityOverview,
  })
  capability(
    @Id() id: string,
    @Query({ schema: capabilityQuery }) query: CapabilityQuery,
  ): Promise<CapabilityOverview> {
    return this.overviews.ofRevision(id, query);
  }

  @Get('drift')
  @Route({
    summary: 'List what drifts in the 20 open lots measured last, within 7 days',
    allow: 'signedIn',
    answers: driftingSize.array(),
  })
  drifting(): Promise<DriftingSize[]> {
    return this.drifts.ofPlant();
  }

  @Get('lots/:id/drift')
  @Route({
    summary:
      "Warn of characteristics that drift toward a limit, or signal against fixed control limits, in a lot's latest pieces",
    allow: 'signedIn',
    answers: drift,
  })
  drift(@Id() id: string): Promise<Drift> {
    return this.drifts.ofLot(id);
  }
}
