import {
  type Amendment,
  amendment,
  type Lot,
  lot,
  type LotChange,
  lotChange,
  type LotsQuery,
  lotsQuery,
  type LotSwitching,
  lotSwitching,
  type NewLot,
  newLot,
  type Page,
  pageOf,
  type Reasoned,
  reasoned,
  type SwitchingQuery,
  switchingQuery,
} from '@gearcheck/contracts';
import { Body, Controller, Get, Patch, Post, Query } from '@nestjs/common';
import { type Actor, Caller, Id, Route } from '../platform/http/route';
import { LotClosingService } from './lot-closing.service';
import { LotsService } from './lots.service';
import { SwitchingService } from './switching.service';

@Controller('lots')
export class LotsController {
  constructor(
    private readonly lots: LotsService,
    private readonly closing: LotClosingService,
    private readonly switching: SwitchingService,
  ) {}

  @Get()
  @Route({ summary: 'List lots, newest first', allow: 'signedIn', answers: pageOf(lot) })
  list(@Caller() actor: Actor, @Query({ schema: lotsQuery }) query: LotsQuery): Promise<Page<Lot>> {
    return this.lots.list(query, actor);
  }

  @Post()
  @Route({ summary: 'Open a lot of a released revision', allow: ['inspector'], answers: lot, status: 201 })
  open(@Caller() actor: Actor, @Body({ schema: newLot }) body: NewLot): Promise<Lot> {
    return this.lots.open(actor, body);
  }

  @Get('switching')
  @Route({
    summary: "Say which inspection ISO 2859-1 asks for a part's next lot",
    allow: 'signedIn',
    answers: lotSwitching,
  })
  nextSeverity(@Query({ schema: switchingQuery }) query: SwitchingQuery): Promise<LotSwitching> {
    return this.switching.forNextLot(query);
  }

  @Get(':id')
  @Route({ summary: 'Read a lot with its progress and outcome', allow: 'signedIn', answers: lot })
  read(@Id() id: string): Promise<Lot> {
    return this.lots.read(id);
  }

  @Patch(':id')
  @Route({
    summary: "Correct an open lot's number, quantity, sampling or details",
    allow: ['inspector', 'manager'],
    answers: lot,
  })
  change(
    @Caller() actor: Actor,
    @Id() id: string,
    @Body({ schema: lotChange }) body: LotChange,
  ): Promise<Lot> {
    return this.lots.change(actor, id, body);
  }

  @Get(':id/amendments')
  @Route({
    summary: 'List what was put right in a lot, oldest first',
    allow: 'signedIn',
    answers: amendment.array(),
  })
  amendments(@Id() id: string): Promise<Amendment[]> {
    return this.lots.amendmentsOf(id);
  }

  @Post(':id/close')
  @Route({ summary: 'Close a lot whose quantities add up', allow: ['manager'], answers: lot })
  close(@Caller() actor: Actor, @Id() id: string): Promise<Lot> {
    return this.closing.close(actor, id);
  }

  @Post(':id/reopen')
  @Route({ summary: 'Open a closed lot again', allow: ['manager'], answers: lot })
  reopen(@Caller() actor: Actor, @Id() id: string): Promise<Lot> {
    return this.closing.reopen(actor, id);
  }

  @Post(':id/void')
  @Route({ summary: 'Void an open lot with its pieces', allow: ['inspector', 'manager'], answers: lot })
  void(@Caller() actor: Actor, @Id() id: string, @Body({ schema: reasoned }) body: Reasoned): Promise<Lot> {
    return this.closing.void(actor, id, body.reason);
  }
}
