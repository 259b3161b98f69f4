/** The server gives a class's link only once, so this tab keeps it, for all the rounds. */
import { useState } from 'react';
import { about, api, type Schemas, unwrap } from './client';
import { tabStorage } from './tab-storage';

type Round = Pick<Schemas['AuctionDto'], 'id' | 'firstRoundId'>;

const keyOf = ({ id, firstRoundId }: Round): string => `class-link:${firstRoundId ?? id}`;

export async function makeClassLink(round: Round): Promise<string> {
  const { url } = await unwrap(api.POST('/api/v1/auctions/{id}/class-link', about(round)));
  tabStorage.set(keyOf(round), url);
  return url;
}

export const useClassLink = (round: Round): [string | null, (url: string) => void] =>
  useState(() => tabStorage.get(keyOf(round)));
