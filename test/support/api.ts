export interface Reply {
  status: number;
  headers: Headers;
  /** Parsed where the reply is JSON, and text otherwise. */
  body: any;
}

export interface RequestOptions {
  /** Bytes go as a file, and anything else as JSON. */
  body?: unknown;
  headers?: Record<string, string>;
}

/** Calls the HTTP API. `send` gives any reply; the others give the body, and throw on a refusal. */
export class Api {
  constructor(
    readonly url: string,
    private readonly headers: Record<string, string> = {},
  ) {}

  /** The same server with another token, or with none. */
  as(token?: string): Api {
    return new Api(this.url, token ? { authorization: `Bearer ${token}` } : {});
  }

  /** The same caller, sending these headers too. */
  with(headers: Record<string, string>): Api {
    return new Api(this.url, { ...this.headers, ...headers });
  }

  /** A path that does not start with a slash is under `/api/v1/`. */
  async send(method: string, path: string, { body, headers }: RequestOptions = {}): Promise<Reply> {
    const isFile = ArrayBuffer.isView(body);
    const type = isFile ? 'application/octet-stream' : 'application/json';
    const response = await fetch(new URL(path, `${this.url}/api/v1/`), {
      method,
      redirect: 'manual',
      headers: { ...(body !== undefined && { 'content-type': type }), ...this.headers, ...headers },
      body: isFile ? (body as Uint8Array<ArrayBuffer>) : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = /[/+]json(;|$)/.test(response.headers.get('content-type') ?? '');
    const parsed = isJson && text ? JSON.parse(text) : text;
    return { status: response.status, headers: response.headers, body: parsed };
  }

  get = (path: string): Promise<any> => this.succeed('GET', path);
  post = (path: string, body?: unknown): Promise<any> => this.succeed('POST', path, body);
  put = (path: string, body?: unknown): Promise<any> => this.succeed('PUT', path, body);
  patch = (path: string, body?: unknown): Promise<any> => this.succeed('PATCH', path, body);
  delete = (path: string): Promise<any> => this.succeed('DELETE', path);

  private async succeed(method: string, path: string, body?: unknown): Promise<any> {
    const reply = await this.send(method, path, { body });
    if (reply.status < 300) return reply.body;
    throw new Error(`${method} ${path} gave ${reply.status}: ${JSON.stringify(reply.body)}`);
  }
}
