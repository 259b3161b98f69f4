// The least that a turn could take: one socket message in, one durable commit, one message out.
import { createServer } from 'node:http';
import pg from 'pg';
import { Server } from 'socket.io';

process.on('disconnect', () => process.exit());
const database = new pg.Client(process.env.DATABASE_URL);
await database.connect();
await database.query('CREATE TABLE baseline (id serial PRIMARY KEY)');

const http = createServer();
new Server(http).on('connection', (socket) =>
  socket.on('commit', async (ack) => {
    await database.query({ name: 'commit', text: 'INSERT INTO baseline DEFAULT VALUES' });
    ack();
  }),
);
http.listen(0, '127.0.0.1', () => process.send(`http://127.0.0.1:${http.address().port}`));
