import { Module } from '@nestjs/common';
import { PartsModule } from '../parts/parts.module';
import { PiecesModule } from '../pieces/pieces.module';
import { CapabilityOverviewService } from './capability-overview.service';
import { ControlLimitsController } from './control-limits.controller';
import { ControlLimitsService } from './control-limits.service';
import { DriftService } from './drift.service';
import { RejectionsService } from './rejections.service';
import { ReportsController } from './reports.controller';
import { StatisticsService } from './statistics.service';

@Module({
  imports: [PartsModule, PiecesModule],
  controllers: [ControlLimitsController, ReportsController],
  providers: [
    CapabilityOverviewService,
    ControlLimitsService,
    DriftService,
    RejectionsService,
    StatisticsService,
  ],
  exports: [RejectionsService],
})
export class ReportsModule {}
