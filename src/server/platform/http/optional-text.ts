/** Options of `ApiProperty` for a member that is always sent, and may be null. */
export const optionalText = { type: String, nullable: true };
export const optionalTime = { ...optionalText, format: 'date-time' };
