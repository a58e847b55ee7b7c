import { type DynamicModule, Module } from '@nestjs/common';
import { AttachmentsModule } from '../attachments/attachments.module';
import { AuditModule } from '../audit/audit.module';
import { AuthModule } from '../auth/auth.module';
import { DecisionsModule } from '../decisions/decisions.module';
import { DocumentsModule } from '../documents/documents.module';
import { DrawingsModule } from '../drawings/drawings.module';
import { ExportsModule } from '../exports/exports.module';
import { GaugeStudiesModule } from '../gauge-studies/gauge-studies.module';
import { GaugesModule } from '../gauges/gauges.module';
import { HealthModule } from '../health/health.module';
import { ImportsModule } from '../imports/imports.module';
import { InboxModule } from '../inbox/inbox.module';
import { InspectionsModule } from '../inspections/inspections.module';
import { LotsModule } from '../lots/lots.module';
import { OverviewModule } from '../overview/overview.module';
import { PartsModule } from '../parts/parts.module';
import { PiecesModule } from '../pieces/pieces.module';
import { Database } from '../platform/database/database.service';
import { inProcess, inThreads } from '../platform/workers/runners';
import { Workers } from '../platform/workers/workers';
import { ReportsModule } from '../reports/reports.module';
import { SettingsModule } from '../settings/settings.module';
import { StatusModule } from '../status/status.module';
import { TablesModule } from '../tables/tables.module';
import { UsersModule } from '../users/users.module';
import { OpenApiController } from './openapi.controller';

@Module({
  imports: [
    AttachmentsModule,
    AuditModule,
    AuthModule,
    DecisionsModule,
    DocumentsModule,
    DrawingsModule,
    ExportsModule,
    GaugesModule,
    GaugeStudiesModule,
    HealthModule,
    ImportsModule,
    InboxModule,
    InspectionsModule,
    LotsModule,
    OverviewModule,
    PartsModule,
    PiecesModule,
    ReportsModule,
    SettingsModule,
    StatusModule,
    TablesModule,
    UsersModule,
  ],
  controllers: [OpenApiController],
})
export class AppModule {
  static on(databaseUrl: string, workerFile?: string): DynamicModule {
    return {
      module: AppModule,
      global: true,
      providers: [
        { provide: Database, useFactory: () => new Database(databaseUrl) },
        {
          provide: Workers,
          inject: [Database],
          useFactory: (database: Database) =>
            new Workers(workerFile ? inThreads(workerFile, databaseUrl) : inProcess(database)),
        },
      ],
      exports: [Database, Workers],
    };
  }
}
