import { useServer } from '../support/shared-server.js';

const server = useServer();
const send = (text: string) => server.api.send('POST', 'people/read', { body: Buffer.from(text) });

test('a pasted list comes back as people and problems', async () => {
  expect(await send('Ana <ana@example.com>\nbo@example\nCy')).toMatchObject({
    status: 200,
    body: {
      people: [
        { name: 'Ana', email: 'ana@example.com' },
        { name: 'Cy', email: null },
      ],
      problems: [{ place: 'line 2' }],
      warnings: [],
    },
  });
});

test('a file that is no list is refused', async () => {
  expect(await send('%PDF-1.7')).toMatchObject({ status: 400, body: { code: 'invalid_input' } });
});
