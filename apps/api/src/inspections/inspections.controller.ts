import {
  type Inspection,
  inspection,
  type InspectionRequest,
  inspectionRequest,
  LIMITS,
} from '@gearcheck/contracts';
import { Body, Controller, Get, Put, Res } from '@nestjs/common';
import { ApiOkResponse } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { JsonLimit } from '../platform/http/body';
import { type Actor, Caller, Id, Route } from '../platform/http/route';
import { InspectionsService } from './inspections.service';

@Controller('inspections')
export class InspectionsController {
  constructor(private readonly inspections: InspectionsService) {}

  @Put(':id')
  @JsonLimit(LIMITS.inspectionBytes)
  @Route({
    summary: 'Record an inspection under an id of your own',
    allow: ['inspector'],
    delivery: true,
    answers: inspection,
    status: 201,
  })
  @ApiOkResponse({ description: 'The same request was recorded before', standardSchema: inspection })
  async save(
    @Caller() actor: Actor,
    @Id() id: string,
    @Body({ schema: inspectionRequest }) body: InspectionRequest,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const saved = await this.inspections.save(actor, id, body);
    reply.status(saved.created ? 201 : 200).send(saved.inspection);
  }

  @Get(':id')
  @Route({ summary: 'Read an inspection', allow: 'signedIn', answers: inspection })
  read(@Id() id: string): Promise<Inspection> {
    return this.inspections.read(id);
  }
}
