/** A filter for texts that hold `part`, in any letter case. Its `%` and `_` stand for themselves. */
export const containing = (part: string): { contains: string; mode: 'insensitive' } => ({
  contains: part.replace(/[\\%_]/g, '\\$&'),
  mode: 'insensitive',
});
