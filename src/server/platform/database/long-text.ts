import { Prisma } from './generated/client.js';
import type { Transaction } from './prisma.service.js';

const PIECE_LENGTH = 2 ** 20;

/**
 * SQL for a text that may be many megabytes, for the next statement of `tx`. Such a text goes ahead
 * in pieces: Prisma copies a parameter several times over, and every sale on the server would wait.
 */
export async function longText(tx: Transaction, text: string): Promise<Prisma.Sql> {
  if (text.length <= PIECE_LENGTH) return Prisma.sql`${text}`;
  await tx.$executeRaw`CREATE TEMP TABLE IF NOT EXISTS pieces (at int, piece text) ON COMMIT DROP`;
  await tx.$executeRaw`ALTER TABLE pg_temp.pieces ALTER piece SET STORAGE EXTERNAL`;
  await tx.$executeRaw`TRUNCATE pg_temp.pieces`;
  for (let at = 0, end; at < text.length; at = end) {
    end = at + PIECE_LENGTH;
    // The two halves of a character stay together.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    await tx.$executeRaw`INSERT INTO pg_temp.pieces VALUES (${at}, ${text.slice(at, end)})`;
  }
  return Prisma.sql`(SELECT string_agg(piece, '' ORDER BY at) FROM pg_temp.pieces)`;
}
