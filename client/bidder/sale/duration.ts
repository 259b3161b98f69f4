const UNIT_SECONDS = { day: 86_400, hour: 3600, minute: 60 };

/** In the largest unit that is exact: "3 days", "90 minutes". */
export function duration(seconds: number): string {
  const [unit, size] = Object.entries(UNIT_SECONDS).find(([, each]) => seconds % each === 0) ?? [
    'second',
    1,
  ];
  return (seconds / size).toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' });
}
