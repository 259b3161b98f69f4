/** Sends a file's own bytes as the body. OpenAPI types such a body as a string. */
export const fileBody = (
  file: File,
): { body: string; bodySerializer: () => File; headers: Record<string, string> } => ({
  body: file.name,
  bodySerializer: () => file,
  headers: { 'Content-Type': 'application/octet-stream' },
});
