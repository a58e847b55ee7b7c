import { Module } from '@nestjs/common';
import { LedgerModule } from '../ledger/ledger.module';
import { PartsModule } from '../parts/parts.module';
import { LotClosingService } from './lot-closing.service';
import { LotsController } from './lots.controller';
import { LotsService } from './lots.service';
import { RouteController } from './route.controller';
import { RouteService } from './route.service';
import { SwitchingService } from './switching.service';

@Module({
  imports: [LedgerModule, PartsModule],
  controllers: [LotsController, RouteController],
  providers: [SwitchingService, LotClosingService, LotsService, RouteService],
  exports: [LotsService],
})
export class LotsModule {}
