import {
  type ControlLimits,
  controlLimits,
  identifier,
  type NewControlLimits,
  newControlLimits,
  type Reasoned,
  reasoned,
} from '@gearcheck/contracts';
import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { type Actor, Caller, Id, Route } from '../platform/http/route';
import { ControlLimitsService } from './control-limits.service';

@Controller()
export class ControlLimitsController {
  constructor(private readonly limits: ControlLimitsService) {}

  @Get('revisions/:id/characteristics/:key/control-limits')
  @Route({
    summary: 'List the control limits ever fixed for a characteristic, newest first',
    allow: ['manager', 'engineer'],
    answers: controlLimits.array(),
  })
  history(@Id() id: string, @Param('key', { schema: identifier }) key: string): Promise<ControlLimits[]> {
    return this.limits.history(id, key);
  }

  @Post('revisions/:id/characteristics/:key/control-limits')
  @Route({
    summary: 'Fix control limits from a baseline, replacing those in force',
    allow: ['manager', 'engineer'],
    answers: controlLimits,
    status: 201,
  })
  fix(
    @Caller() actor: Actor,
    @Id() id: string,
    @Param('key', { schema: identifier }) key: string,
    @Body({ schema: newControlLimits }) body: NewControlLimits,
  ): Promise<ControlLimits> {
    return this.limits.fix(actor, id, key, body);
  }

  @Post('control-limits/:id/withdrawal')
  @Route({ summary: 'Withdraw fixed control limits', allow: ['manager', 'engineer'], answers: controlLimits })
  withdraw(
    @Caller() actor: Actor,
    @Id() id: string,
    @Body({ schema: reasoned }) body: Reasoned,
  ): Promise<ControlLimits> {
    return this.limits.withdraw(actor, id, body.reason);
  }
}
