/** Whole seconds as "0:07", "1:02:03" or, from a day up, "2 days 5 h". */
export function clockFace(seconds: number): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const days = Math.floor(hours / 24);
  if (days) return `${days} ${days === 1 ? 'day' : 'days'} ${hours % 24} h`;
  const parts = hours ? [hours, minutes, seconds % 60] : [minutes, seconds % 60];
  return parts.map((part, index) => String(part).padStart(index ? 2 : 1, '0')).join(':');
}
