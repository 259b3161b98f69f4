import type { UseQueryOptions } from '@tanstack/react-query';
import { about, api, unwrap } from '../../api/client';
import { fileBody } from '../../api/file-body';
import type { Picture, Shop } from './shop-edits';

export const shopQuery = (id: string): UseQueryOptions<Shop> => ({
  queryKey: ['auctions', id, 'storefront'],
  queryFn: () => unwrap(api.GET('/api/v1/auctions/{id}/storefront', about({ id }))),
});

export const PICTURE_TYPES = 'image/jpeg,image/png,image/webp,image/gif,image/avif';

/** A refusal names the file. */
export async function uploadPicture(file: File): Promise<Picture> {
  try {
    return await unwrap(api.POST('/api/v1/pictures', fileBody(file)));
  } catch (error) {
    const reason = (error as Error).message.replace(/^picture: /, 'It ').replace(/\.?$/, '.');
    throw new Error(`“${file.name}” was not added. ${reason}`, { cause: error });
  }
}

/** The key of each mutation that uploads, so that saving can wait for them. */
export const UPLOADS = ['pictures'];
