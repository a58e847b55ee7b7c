import { Module } from '@nestjs/common';
import { GaugeStudiesController } from './gauge-studies.controller';
import { GaugeStudiesService } from './gauge-studies.service';

@Module({ controllers: [GaugeStudiesController], providers: [GaugeStudiesService] })
export class GaugeStudiesModule {}
