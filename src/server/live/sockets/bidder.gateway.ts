import { UseFilters } from '@nestjs/common';
import {
  ConnectedSocket,
  MessageBody,
  type OnGatewayConnection,
  type OnGatewayDisconnect,
  type OnGatewayInit,
  SubscribeMessage,
  WebSocketGateway,
} from '@nestjs/websockets';
import type { Namespace } from 'socket.io';
import {
  BIDDER_NAMESPACE,
  type Ack,
  type Allocation,
  type EventsFromBidder,
  type EventsToBidder,
} from '../../../protocol/bidder.js';
import { Access } from '../../platform/access/access.decorator.js';
import { AckFilter, refusalOf } from './ack.filter.js';
import type { BidderSocket, Session } from '../broadcast/connected-bidders.js';
import { BundleDto, ChoiceDto, EmptyDto, ItemsDto, JoinDto } from './bidder.dto.js';
import { BiddingService } from './bidding.service.js';
import { PresenceService } from '../presence/presence.service.js';
import { RunningSales } from '../running/running-sales.service.js';
import { MessageLimit } from './message-limit.js';

/** What a server asks its idle bidders to keep to, however many they are. */
const PINGS_PER_SECOND = 400;

interface EventsBetweenServers {
  moved: (auctionId: string, seq: number) => void;
}

type BidderNamespace = Namespace<EventsFromBidder, EventsToBidder, EventsBetweenServers, Session>;

@WebSocketGateway({ namespace: BIDDER_NAMESPACE })
@Access('bidder')
@UseFilters(AckFilter)
export class BidderGateway implements OnGatewayInit, OnGatewayConnection, OnGatewayDisconnect {
  private readonly limit = new MessageLimit();

  constructor(
    private readonly bidding: BiddingService,
    private readonly sales: RunningSales,
    private readonly presence: PresenceService,
  ) {}

  afterInit(namespace: BidderNamespace): void {
    namespace.use((socket, next) => {
      this.bidding.authenticate(socket.handshake.auth.token).then(
        (session) => {
          socket.data = session;
          next();
        },
        (error: unknown) => {
          const data = refusalOf(error);
          next(Object.assign(new Error(data.message), { data }));
        },
      );
    });
    // Servers pass on only that an auction has moved. Each reads the change from the database.
    namespace.on('moved', (auctionId, seq) => this.sales.hear(auctionId, seq));
    this.sales.tellOtherServers = (auctionId, seq) =>
      namespace.serverSideEmit('moved', auctionId, seq);
  }

  async handleConnection(socket: BidderSocket): Promise<void> {
    this.presence.count(socket.data.bidderId, 1);
    socket.use((message, next) => this.limit.pass(socket.data.bidderId, message, next));
    try {
      await this.sales.of(socket.data.auctionId).admit(socket);
    } catch (error) {
      refusalOf(error);
      // Closing the transport, unlike a disconnect, has any socket.io client try again.
      socket.conn.close();
    }
  }

  handleDisconnect(socket: BidderSocket): void {
    this.presence.count(socket.data.bidderId, -1);
    this.sales.find(socket.data.auctionId)?.seeOut(socket);
  }

  @SubscribeMessage('join')
  async join(@ConnectedSocket() socket: BidderSocket, @MessageBody() body: JoinDto): Promise<Ack> {
    await this.bidding.join(socket.data, body);
    return { ok: true };
  }

  @SubscribeMessage('leave')
  async leave(@MessageBody() _: EmptyDto, @ConnectedSocket() socket: BidderSocket): Promise<Ack> {
    await this.bidding.leave(socket.data);
    return { ok: true };
  }

  @SubscribeMessage('ping')
  ping(
    @MessageBody() _: EmptyDto,
    @ConnectedSocket() socket: BidderSocket,
  ): Ack<{ restMs: number }> {
    return { ok: true, restMs: Math.ceil((1000 * socket.nsp.sockets.size) / PINGS_PER_SECOND) };
  }

  @SubscribeMessage('quote')
  async quote(
    @ConnectedSocket() socket: BidderSocket,
    @MessageBody() body: BundleDto,
  ): Promise<Ack<{ price: string }>> {
    return { ok: true, ...(await this.bidding.quote(socket.data, body)) };
  }

  @SubscribeMessage('itemPrices')
  async itemPrices(
    @ConnectedSocket() socket: BidderSocket,
    @MessageBody() body: ItemsDto,
  ): Promise<Ack<{ prices: (string | null)[] }>> {
    return { ok: true, ...(await this.bidding.itemPrices(socket.data, body)) };
  }

  @SubscribeMessage('choose')
  async choose(
    @ConnectedSocket() socket: BidderSocket,
    @MessageBody() body: ChoiceDto,
  ): Promise<Ack<{ allocation: Allocation }>> {
    return { ok: true, ...(await this.bidding.choose(socket.data, body)) };
  }
}
