import {
  type GaugeStudiesQuery,
  gaugeStudiesQuery,
  type GaugeStudy,
  gaugeStudy,
  type GaugeStudySummary,
  gaugeStudySummary,
  type NewGaugeStudy,
  newGaugeStudy,
  type Page,
  pageOf,
  type Reasoned,
  reasoned,
  type Role,
} from '@gearcheck/contracts';
import type { Language } from '@gearcheck/messages';
import { Body, Controller, Get, Post, Query } from '@nestjs/common';
import { type Actor, Caller, Id, Lang, Route } from '../platform/http/route';
import { GaugeStudiesService } from './gauge-studies.service';

const allow: Role[] = ['inspector', 'engineer', 'manager'];

@Controller()
export class GaugeStudiesController {
  constructor(private readonly studies: GaugeStudiesService) {}

  @Get('gauge-studies')
  @Route({
    summary: 'List gauge studies, the latest first',
    allow: 'signedIn',
    answers: pageOf(gaugeStudySummary),
  })
  list(
    @Query({ schema: gaugeStudiesQuery }) query: GaugeStudiesQuery,
    @Lang() language: Language,
  ): Promise<Page<GaugeStudySummary>> {
    return this.studies.list(query, language);
  }

  @Post('gauge-studies')
  @Route({
    summary: 'Analyse and store a gauge R&R or a type 1 study',
    allow,
    answers: gaugeStudy,
    status: 201,
  })
  create(
    @Caller() actor: Actor,
    @Body({ schema: newGaugeStudy }) body: NewGaugeStudy,
    @Lang() language: Language,
  ): Promise<GaugeStudy> {
    return this.studies.create(actor, body, language);
  }

  @Get('gauge-studies/:id')
  @Route({ summary: 'Read a gauge study', allow: 'signedIn', answers: gaugeStudy })
  read(@Id() id: string, @Lang() language: Language): Promise<GaugeStudy> {
    return this.studies.read(id, language);
  }

  @Post('gauge-studies/:id/void')
  @Route({ summary: 'Void a gauge study that was entered by mistake', allow, answers: gaugeStudy })
  void(
    @Caller() actor: Actor,
    @Id() id: string,
    @Body({ schema: reasoned }) body: Reasoned,
    @Lang() language: Language,
  ): Promise<GaugeStudy> {
    return this.studies.void(actor, id, body.reason, language);
  }
}
