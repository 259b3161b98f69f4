// Preloaded into test servers. For an auction named "Unguarded" alone, it cuts the check that the
// auction has not moved out of the statement that stores a step.
import pg from 'pg';

const { query } = pg.Client.prototype;

pg.Client.prototype.query = function (statement, ...rest) {
  if (
    !statement?.name?.startsWith('write') ||
    !statement.values[3].includes('"name":"Unguarded"')
  ) {
    return query.call(this, statement, ...rest);
  }
  const text = statement.text.replace('a.seq = $2', '$2::int > 0');
  return query.call(this, { text, values: statement.values }, ...rest);
};
